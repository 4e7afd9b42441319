// The examples of the docs and the doc comments, each as a file name and a whole program.
import assert from 'node:assert'
import { mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { DOCUMENTED } from './exports.mjs'
import type { Module } from './exports.mjs'
import { ROOT } from './shell.mjs'

const read = (path: string): string => readFileSync(join(ROOT, path), 'utf8')

const codeBlocks = (markdown: string): { code: string; extension: string }[] =>
  Array.from(
    markdown.matchAll(/^```(tsx?|typescript|js|javascript)\n(.*?)^```$/gms),
    ([, language, code]) => ({
      code,
      extension: language === 'tsx' ? 'tsx' : 'mts',
    }),
  )

/** The reference shows the imports that the examples of doc comments take for granted. */
const PREAMBLE = codeBlocks(read('docs/reference.md'))[0].code

/** The tutorial is one program. Elsewhere, a block with no imports of its own has those of its page's first. */
const fromPage = (path: string): [string, string][] => {
  const blocks = codeBlocks(read(path))
  if (path === 'docs/tutorial.md')
    return [['tutorial.mts', blocks.map(({ code }) => code).join('')]]
  return blocks.map(({ code, extension }, i) => [
    `${path.replace(/\W/g, '-')}-${i + 1}.${extension}`,
    code.startsWith('import ') ? code : blocks[0].code + code,
  ])
}

const fromModule = ({ name: module, exports }: Module): [string, string][] =>
  exports
    .filter(({ isValue }) => isValue)
    .map(({ name, tags: { example = '' } }) => {
      assert(example.includes('assert'), `${module}.${name} needs an @example that asserts`)
      return [`${module}-${name}.mts`, `${PREAMBLE}${example}\n`]
    })

const pages = [
  'README.md',
  ...readdirSync(join(ROOT, 'docs'))
    .filter((name) => name.endsWith('.md'))
    .map((name) => `docs/${name}`),
]
export const examples = [...pages.flatMap(fromPage), ...DOCUMENTED.flatMap(fromModule)]

/** Writes the examples into a TypeScript project, and gives its folder. */
export const writeExamples = (): string => {
  const folder = join(ROOT, '.tmp/examples')
  rmSync(folder, { recursive: true, force: true })
  mkdirSync(folder, { recursive: true })
  for (const [name, code] of examples) writeFileSync(join(folder, name), code)
  const compilerOptions = {
    strict: true,
    target: 'es2022',
    module: 'node16',
    jsx: 'react-jsx',
    types: ['node'],
    skipLibCheck: true,
    rootDir: '.',
    outDir: 'js',
  }
  writeFileSync(join(folder, 'tsconfig.json'), JSON.stringify({ compilerOptions }))
  return folder
}
