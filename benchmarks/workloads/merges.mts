// Merging and patching versions that are ten changes a side from their base. Times are for one call.
import type { AnyList } from 'fp-ts-string-list'
import { Sorted, Unsorted } from 'fp-ts-string-list'
import * as E from 'fp-ts/lib/Either.js'
import { eqStrict } from 'fp-ts/lib/Eq.js'
import type { Pair, Value } from '../harness/keys.mjs'
import type { Workload } from './workload.mjs'
import { is, LATE, sumOf } from './workload.mjs'

const CHANGES = 10

/** Each side deletes five items and updates five. `call` must give the base with the changes of both. */
const merging =
  <L extends AnyList<Value>>(
    from: (pairs: readonly Pair[]) => L,
    edit: (list: L, updated: Pair[], deleted: string[]) => L,
    call: (base: L, ours: L, theirs: L) => () => L,
  ): Workload =>
  (_adapter, { pairs }) => {
    const base = from(pairs)
    const changed = (list: L, side: number): L => {
      const at = (i: number): number =>
        Math.floor(((2 * i + side + 0.5) * pairs.length) / (2 * CHANGES))
      const keys = Array.from({ length: CHANGES }, (_, i) => pairs[at(i)][0])
      return edit(
        list,
        keys.slice(0, CHANGES / 2).map((key) => [key, LATE]),
        keys.slice(CHANGES / 2),
      )
    }
    const ours = changed(base, 0)
    return {
      units: 1,
      run: call(base, ours, changed(base, 1)),
      verify: (merged) => {
        is(sumOf([...changed(ours, 1)]))(sumOf([...(merged as L)]))
      },
    }
  }

const sorted = (call: Parameters<typeof merging<Sorted.Sorted<Value>>>[2]): Workload =>
  merging(
    (pairs) => Sorted.fromItems(pairs),
    (list, updated, deleted) => Sorted.deleteMany(deleted)(Sorted.upsertMany(updated)(list)),
    call,
  )

const unsorted = (call: Parameters<typeof merging<Unsorted.Unsorted<Value>>>[2]): Workload =>
  merging(
    Unsorted.fromItems,
    (list, updated, deleted) => Unsorted.deleteMany(deleted)(Unsorted.upsertMany(updated)(list)),
    call,
  )

const clean = <L,>(result: E.Either<unknown, L>): L => {
  if (E.isLeft(result)) throw new Error('a conflict')
  return result.right
}

export const MERGES: Record<string, Workload> = {
  'Sorted.mergeVersions': sorted(
    (base, ours, theirs) => () => clean(Sorted.mergeVersions(eqStrict)(base, theirs)(ours)),
  ),
  'Sorted.mergeVersionsWith': sorted(
    (base, ours, theirs) => () =>
      Sorted.mergeVersionsWith(eqStrict)(base, theirs, (both) => both.ours)(ours),
  ),
  'Unsorted.mergeVersions': unsorted(
    (base, ours, theirs) => () => clean(Unsorted.mergeVersions(eqStrict)(base, theirs)(ours)),
  ),
  'Unsorted.mergeVersionsWith': unsorted(
    (base, ours, theirs) => () =>
      Unsorted.mergeVersionsWith(eqStrict)(base, theirs, (both) => both.ours)(ours),
  ),
  'Unsorted.patch': unsorted((base, ours, theirs) => {
    const merged = clean(Unsorted.mergeVersions(eqStrict)(base, theirs)(ours))
    const hunks = Unsorted.diff<Value>(eqStrict)(merged)(ours)
    return () => clean(Unsorted.patch<Value>(eqStrict)(hunks)(ours))
  }),
}
