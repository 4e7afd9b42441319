// Writes the tables of docs/reference.md from the doc comments. With --check, it fails if they are out of date.
// Either way, it fails if an export lacks a sentence or a @since, or a value lacks a @complexity.
import assert from 'node:assert'
import { readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { DOCUMENTED } from './exports.mjs'
import type { Export, Module } from './exports.mjs'
import { passed, ROOT } from './shell.mjs'

const PAGE = join(ROOT, 'docs/reference.md')
const MARK = '<!-- `npm run reference:update` writes the rest of this page. -->'
const SIDE_BY_SIDE = ['Sorted', 'Unsorted']

for (const { name: module, exports } of DOCUMENTED)
  for (const { name, isValue, description, tags } of exports) {
    assert(description && tags.since, `${module}.${name} needs a sentence and a @since`)
    assert(!isValue || tags.complexity, `${module}.${name} needs a @complexity`)
  }

const oneLine = (text: string): string => text.replace(/\s+/g, ' ')

const sentenceOf = ({ description }: Export): string =>
  /^(?:`[^`]*`|[^`])*?\.(?= |$)/.exec(oneLine(description))?.[0] ?? oneLine(description)

const costOf = (found: Export | undefined): string =>
  found ? (found.tags.complexity ?? 'type') : '—'

const categoryOf = ({ isValue, tags }: Export): string =>
  isValue ? (tags.category ?? 'values') : 'types'

const row = (cells: readonly string[]): string =>
  `| ${cells.map((cell) => oneLine(cell).replaceAll('|', '\\|')).join(' | ')} |`

/** One row for each name, with a column of costs for each module. */
const table = (modules: readonly Module[], names: readonly string[]): string => {
  const costs = modules.length > 1 ? modules.map(({ name }) => `\`${name}\``) : ['Cost']
  const head = ['Export', 'What it does', ...costs]
  const rows = names.map((name) => {
    const found = modules.map(({ exports }) => exports.find((one) => one.name === name))
    const sentences = found.flatMap((one) => (one ? sentenceOf(one) : []))
    const text =
      new Set(sentences).size === 1
        ? sentences[0]
        : sentences.map((sentence, i) => `**${modules[i].name}:** ${sentence}`).join(' ')
    return [`\`${name}\``, text, ...found.map(costOf)]
  })
  return [head, head.map(() => '---'), ...rows].map(row).join('\n')
}

const titleOf = (modules: readonly Module[]): string =>
  modules.map(({ name }) => name).join(' and ')

const section = (modules: readonly Module[]): string[] => {
  const all = modules.flatMap(({ exports }) => exports)
  const categoryByName = new Map(all.map((one) => [one.name, categoryOf(one)]))
  const categories = [...new Set(categoryByName.values())].sort(
    (a, b) => Number(a === 'types') - Number(b === 'types'),
  )
  const namesIn = (category: string): string[] =>
    [...categoryByName].flatMap(([name, its]) => (its === category ? name : []))
  return [
    `## ${titleOf(modules)}`,
    ...modules.map(
      ({ name, description }) =>
        (modules.length > 1 ? `**${name}:** ` : '') + oneLine(description.split('\n\n')[0]),
    ),
    ...categories.flatMap((category) => [
      `### ${category[0].toUpperCase()}${category.slice(1)}`,
      table(modules, namesIn(category)),
    ]),
  ]
}

// The site that TypeDoc builds has the modules in the order in which to read them.
const { entryPoints } = JSON.parse(readFileSync(join(ROOT, 'typedoc.json'), 'utf8')) as {
  entryPoints: string[]
}
const placeOf = ({ name }: Module): number =>
  entryPoints.findIndex((path) => path.split(/[./]/)[1] === name)
const modules = [...DOCUMENTED].sort((a, b) => placeOf(a) - placeOf(b))
const sections = [
  modules.filter(({ name }) => SIDE_BY_SIDE.includes(name)),
  ...modules.filter(({ name }) => !SIDE_BY_SIDE.includes(name)).map((one) => [one]),
]
const contents = sections
  .map(titleOf)
  .map((title) => `[${title}](#${title.toLowerCase().replaceAll(' ', '-')})`)
  .join(' · ')

const present = readFileSync(PAGE, 'utf8')
assert(present.includes(MARK), `docs/reference.md needs the line ${MARK}`)
const parts = [present.split(MARK)[0] + MARK, contents, ...sections.flatMap(section)]
const current = `${parts.join('\n\n')}\n`

if (process.argv.includes('--check'))
  assert(present === current, 'docs/reference.md is out of date: run `npm run reference:update`')
else writeFileSync(PAGE, current)
passed('docs/reference.md is current')
