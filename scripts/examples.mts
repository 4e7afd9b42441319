// The examples of the docs and the doc comments, each as a file name and a whole program.
import assert from 'node:assert'
import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { MODULES } from './modules.mjs'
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

/** The reference's front page shows the imports that its examples take for granted. */
const PREAMBLE = codeBlocks(read('docs/reference.md'))[0].code

/** A block with no imports of its own has those of its page's first. */
const fromPage = (path: string): [string, string][] =>
  codeBlocks(read(path)).map(({ code, extension }, i, [first]) => [
    `${path.replace(/\W/g, '-')}-${i + 1}.${extension}`,
    code.startsWith('import ') ? code : first.code + code,
  ])

const fromModule = ([module, exports]: [string, object]): [string, string][] => {
  const source = readdirSync(join(ROOT, 'src'), { recursive: true, encoding: 'utf8' })
    .filter((path) => path.endsWith('.ts') && path.split(/[./\\]/)[0] === module)
    .map((path) => read(`src/${path}`))
    .join('\n')
  const comments = new Map(
    Array.from(
      source.matchAll(/^\/\*\*\n((?: \*.*\n)+?) \*\/\nexport (?:const|function) (\w+)/gm),
      ([, comment, name]) => [name, comment.replace(/^ \* ?/gm, '')],
    ),
  )
  return Object.keys(exports).map((name) => {
    const code = /^[^@].*^@complexity .*^@example\n(.+?)(?:^@|$(?!\n))/ms.exec(
      comments.get(name) ?? '',
    )?.[1]
    assert(code, `${module}.${name} needs a sentence, a @complexity and an @example, in that order`)
    assert(code.includes('assert'), `the example of ${module}.${name} asserts nothing`)
    return [`${module}-${name}.mts`, PREAMBLE + code]
  })
}

const pages = [
  'README.md',
  ...readdirSync(join(ROOT, 'docs'))
    .filter((name) => name.endsWith('.md'))
    .map((name) => `docs/${name}`),
]
export const examples = [...pages.flatMap(fromPage), ...MODULES.flatMap(fromModule)]
