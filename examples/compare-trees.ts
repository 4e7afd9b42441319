// Compares two directory trees by content: npx tsx examples/compare-trees.ts BEFORE AFTER
import { createHash } from 'node:crypto'
import { readdirSync, readFileSync, readlinkSync } from 'node:fs'
import { join } from 'node:path'
import * as E from 'fp-ts/Either'
import { pipe } from 'fp-ts/function'
import * as S from 'fp-ts/string'
import { Order, Sorted } from 'fp-ts-string-list'
import type { Item } from 'fp-ts-string-list'

/** Each file below `root` with a digest of its bytes, and each link with its target. */
function* walk(root: string, folder: string): Generator<Item<string>> {
  for (const entry of readdirSync(join(root, folder), { withFileTypes: true })) {
    const path = folder + entry.name
    const full = join(root, path)
    if (entry.isDirectory()) yield* walk(root, `${path}/`)
    else if (entry.isSymbolicLink()) yield [path, `link to ${readlinkSync(full)}`]
    else if (entry.isFile())
      yield [path, createHash('sha256').update(readFileSync(full)).digest('hex')]
  }
}

const snapshot = (root: string): Sorted.Sorted<string> =>
  Sorted.fromItems(walk(root, ''), Order.bytes)

/** One line for each path that differs, in git's order. */
export const compareTrees = (before: string, after: string): string[] =>
  pipe(snapshot(before), Sorted.diff(S.Eq)(snapshot(after))).map(
    ({ _tag, key }) => `${_tag.padEnd(8)}${JSON.stringify(key)}`,
  )

if (require.main === module) {
  const folders = process.argv.slice(2)
  const lines =
    folders.length === 2
      ? E.tryCatch(() => compareTrees(folders[0], folders[1]), E.toError)
      : E.left(new Error('give two folders, BEFORE and AFTER'))
  if (E.isRight(lines)) for (const line of lines.right) console.log(line)
  else console.error(`error: ${lines.left.message}`)
  process.exitCode = E.isRight(lines) ? 0 : 1
}
