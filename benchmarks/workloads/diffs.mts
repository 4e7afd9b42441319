// Diffs of two sequences in which the order counts. Times are for one diff.
import assert from 'node:assert'
import type { Pair } from '../harness/keys.mjs'
import { shuffler } from '../harness/keys.mjs'
import type { Differ } from '../libraries/adapter.mjs'
import { arrays } from '../libraries/array-differ.mjs'
import type { Job, Workload } from './workload.mjs'
import { LATE, total } from './workload.mjs'

const MOVES = 10

/** The length of the longest common subsequence. With distinct items, that is the longest rising run of positions. */
const commonLength = (before: readonly Pair[], after: readonly Pair[]): number => {
  const positions = new Map(before.map((pair, i) => [pair, i]))
  const ends: number[] = []
  for (const position of after.flatMap((pair) => positions.get(pair) ?? []))
    ends[ends.findLastIndex((end) => end < position) + 1] = position
  return ends.length
}

/** The diff must turn `before` into `after`, with as few items as possible. */
const diffOf = (
  differ: Differ<unknown, unknown>,
  [first, second]: readonly unknown[],
  before: readonly Pair[],
  after: readonly Pair[],
): Job => ({
  units: 1,
  run: () => differ.diff(first, second),
  verify: (diff) => {
    const splices = differ.splices(diff)
    const patched = splices.reduce<readonly Readonly<Pair>[]>(
      (items, { position, removed, added }) =>
        items.slice(0, position).concat(added, items.slice(position + removed)),
      before,
    )
    assert.strictEqual(patched.length, after.length)
    assert(
      after.every(([key, value], i) => patched[i][0] === key && patched[i][1] === value),
      'wrong items',
    )
    assert.strictEqual(
      total(splices.map(({ removed, added }) => removed + added.length)),
      before.length + after.length - 2 * commonLength(before, after),
    )
  },
})

export const DIFFS: Record<string, Workload> = {
  'unsorted-diff-moves': ({ differ }, { pairs }) => {
    if (!differ) return undefined
    const positions = shuffler(1)([...pairs.keys()], MOVES * 2)
    const first = differ.from(pairs)
    let [second, after] = [first, arrays.from(pairs)]
    for (let i = 1; i < positions.length; i += 2) {
      second = differ.move(second, positions[i - 1], positions[i])
      after = arrays.move(after, positions[i - 1], positions[i])
    }
    return diffOf(differ, [first, second], pairs, after)
  },

  // The second list is built on its own. It has half of the first one's items, in another order.
  'unsorted-diff-unrelated': ({ differ }, { pairs, probes }) => {
    const stored = new Map(pairs.map((pair) => [pair[0], pair]))
    const after = probes.map((key): Pair => stored.get(key) ?? [key, LATE])
    return differ && diffOf(differ, [differ.from(pairs), differ.from(after)], pairs, after)
  },
}
