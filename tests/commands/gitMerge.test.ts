// Merges of edits to the lines of source files, beside `git merge-file`. The files are those of the pinned
// fp-ts, so that the cases do not change with our own code.
import { spawnSync } from 'node:child_process'
import { readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import * as E from 'fp-ts/Either'
import { eqStrict } from 'fp-ts/Eq'
import { Unsorted } from 'fp-ts-string-list'
import { randomFrom } from '../support/arbitraries'
import { useFolder } from '../support/helpers'

const folder = useFolder()

const SOURCES = [
  'Eq',
  'Ord',
  'IO',
  'Set',
  'Tree',
  'Reader',
  'State',
  'Monoid',
  'Tuple',
  'string',
].map((name) =>
  readFileSync(require.resolve(`fp-ts/es6/${name}.js`), 'utf8')
    .trimEnd()
    .split('\n'),
)

/** Deletes, copies, moves, changes or adds a few lines, one to four times. */
const edited = (original: string[], random: (bound: number) => number) => {
  const lines = [...original]
  const anywhere = () => random(lines.length)
  for (let edits = 1 + random(4); edits > 0; edits--) {
    const [at, count] = [anywhere(), 1 + random(6)]
    const kinds = [
      () => lines.splice(at, count),
      () => lines.splice(anywhere(), 0, ...lines.slice(at, at + count)),
      () => lines.splice(anywhere(), 0, ...lines.splice(at, count)),
      () => (lines[at] += ` // ${random(1000)}`),
      () => lines.splice(at, 0, `if (x${random(1000)}) {`, '    return;', '}'),
    ]
    kinds[random(kinds.length)]()
  }
  return lines
}

const textOf = (lines: readonly string[]) => `${lines.join('\n')}\n`

test('where git merges cleanly, the text is the same, and at most 2% conflict', () => {
  const random = randomFrom(27)
  const counts = { clean: 0, conflicts: 0, different: [] as number[] }
  for (let i = 0; i < 500; i++) {
    const base = SOURCES[i % SOURCES.length]
    const versions = { ours: edited(base, random), base, theirs: edited(base, random) }
    for (const [name, lines] of Object.entries(versions))
      writeFileSync(join(folder.path, name), textOf(lines))
    const git = spawnSync('git', ['merge-file', '--stdout', ...Object.keys(versions)], {
      cwd: folder.path,
      encoding: 'utf8',
    })
    if (git.error) throw git.error
    if (git.status !== 0) continue
    counts.clean++
    const [ours, original, theirs] = Object.values(versions).map(Unsorted.fromKeys)
    const merged = Unsorted.mergeVersions(eqStrict)(original, theirs)(ours)
    if (E.isLeft(merged)) counts.conflicts++
    else if (textOf(Unsorted.keys(merged.right)) !== git.stdout) counts.different.push(i)
  }
  expect(counts.clean).toBeGreaterThan(300)
  expect(counts.different).toEqual([])
  expect(counts.conflicts).toBeLessThanOrEqual(counts.clean * 0.02)
})
