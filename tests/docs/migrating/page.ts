// Reads the tables of docs/migrating.md.
import { readFileSync } from 'node:fs'

const PAGE = readFileSync('docs/migrating.md', 'utf8')

/** The page's sections by heading. */
export const SECTIONS = new Map(
  PAGE.split(/^#+ /m).map((section) => [section.slice(0, section.indexOf('\n')), section]),
)

/** The headings of the tables that have recipes in the tests, by what they move from. */
export const TABLES = {
  maps: ['Maps'],
  sets: ['Sets'],
  arrays: ["From fp-ts's arrays"],
  immutable: ['From Immutable.js'],
} as const

/** Each function in a first column, with its row's second column. `a.merge(b)` is named `merge`. */
export const entriesOf = (headings: readonly string[]) =>
  headings
    .flatMap((heading) => (SECTIONS.get(heading)?.match(/^\|.*/gm) ?? []).slice(2))
    .flatMap((row) => {
      const [, from, here] = row.split('|')
      const names = Array.from(from.matchAll(/`(?:\w+\.)?(\w+)[^`]*`/g), ([, name]) => name)
      if (names.length === 0) throw new Error(`This row names no function: ${row}`)
      return names.map((name) => ({ name, here: here.trim().replaceAll('`', '') }))
    })
