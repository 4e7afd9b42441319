// A map in arrival order, edited by key. Times are for one step.
import assert from 'node:assert'
import type { Data, Pair } from '../harness/keys.mjs'
import type { Ordered } from '../libraries/adapter.mjs'
import type { Job, Workload } from './workload.mjs'
import { editAll, LATE, lookups, startingMap } from './workload.mjs'

export const filled = <M,>(ordered: Ordered<M>, pairs: readonly Pair[]): M =>
  editAll(ordered.addIfAbsent, ordered.empty(), pairs)

export const inOrder =
  (ordered: Ordered<unknown>, pairs: Iterable<Pair>) =>
  (map: unknown): void => {
    const [actual, expected] = [[...ordered.entries(map)], [...pairs]]
    assert.strictEqual(actual.length, expected.length)
    assert(
      expected.every(([key, value], i) => actual[i][0] === key && actual[i][1] === value),
      'wrong items',
    )
  }

/** Steps from a full map. `model` takes the same step on a native one. */
const steps = (
  ordered: Ordered<unknown>,
  { pairs }: Data,
  each: readonly Pair[],
  step: Ordered<unknown>['update'],
  model: (map: Map<string, Pair[1]>, pair: Pair) => unknown,
): Job => {
  const map = startingMap(filled, ordered, pairs)
  return {
    units: each.length,
    run: () => editAll(step, map, each),
    verify: (result) => {
      const reference = new Map(pairs)
      for (const pair of each) model(reference, pair)
      inOrder(ordered, reference)(result)
    },
  }
}

export const ORDERED: Record<string, Workload> = {
  'ordered-add': ({ ordered }, { pairs, copies }) => {
    // Every fourth key is followed by a copy of one that came earlier.
    const offered = pairs.flatMap((pair, i): Pair[] =>
      i % 4 === 3 ? [pair, [copies[i >> 1], LATE]] : [pair],
    )
    return (
      ordered && {
        units: offered.length,
        run: () => filled(ordered, offered),
        verify: inOrder(ordered, pairs),
      }
    )
  },

  'ordered-lookup': ({ ordered }, data) =>
    ordered && lookups(ordered, startingMap(filled, ordered, data.pairs), data),

  'ordered-update': ({ ordered }, data) =>
    ordered && steps(ordered, data, data.revisits, ordered.update, (map, pair) => map.set(...pair)),

  'ordered-move': ({ ordered }, data) =>
    ordered &&
    steps(
      ordered,
      data,
      data.revisits,
      ordered.moveToEnd,
      (map, pair) => map.delete(pair[0]) && map.set(...pair),
    ),
}
