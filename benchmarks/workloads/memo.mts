// What a program derives from a sorted list. Times are for one edit and one query, or for one first call.
import { Sorted } from 'fp-ts-string-list'
import assert from 'node:assert'
import type { Pair } from '../harness/keys.mjs'
import { serialKey } from '../harness/keys.mjs'
import { latest } from '../harness/remember.mjs'
import type { Derived, Values } from '../libraries/adapter.mjs'
import { doubled, isEven } from '../libraries/adapter.mjs'
import type { Workload } from './workload.mjs'
import { is, sumOf } from './workload.mjs'

const EDITS = 8

/** Values lie under this, in no order. The total of a million of them is still a small integer to the engine. */
const VALUES = 1009

const latestStart = latest<{ readonly pairs: readonly Pair[]; readonly list: Values }>()

const startOf = (size: number) =>
  latestStart(size, () => {
    const pairs = Array.from({ length: size }, (_, i): Pair => [
      serialKey(i),
      { n: (i * 7919) % VALUES },
    ])
    return { pairs, list: Sorted.fromItems(pairs) }
  })

/** Changes one value and then queries the new version, again and again. An array of pairs is the reference. */
const afterEdits =
  (
    queryOf: (derived: Derived, size: number) => (list: Values) => unknown,
    expected: (pairs: readonly Pair[]) => unknown,
  ): Workload =>
  ({ derived }, { size }) => {
    if (!derived) return undefined
    const query = queryOf(derived, size)
    const pairs = startOf(size).pairs.slice()
    let { list } = startOf(size)
    let [edits, result] = [0, query(list)]
    return {
      units: EDITS,
      run: () => {
        for (let i = 0; i < EDITS; i++) {
          const at = (++edits * 104_729) % size
          pairs[at] = [pairs[at][0], { n: edits % VALUES }]
          list = Sorted.upsertAt(...pairs[at])(list)
          result = query(list)
        }
        return result
      },
      verify: (last) => {
        assert.deepStrictEqual(last, expected(pairs))
      },
    }
  }

const firstCall =
  (name: 'foldMap' | 'map' | 'filter', expected: (pairs: readonly Pair[]) => unknown): Workload =>
  ({ derived }, { size }) => {
    const { pairs, list } = startOf(size)
    return (
      derived && {
        units: 1,
        run: () => derived[name]()(list),
        verify: (result) => {
          const actual = typeof result === 'number' ? result : [...(result as Values)]
          is(JSON.stringify(expected(pairs)))(JSON.stringify(actual))
        },
      }
    )
  }

const middleHalf = (size: number): [from: number, to: number] => [size >> 2, size - (size >> 2)]
const halfOfTotal = (size: number): number => (size * (VALUES - 1)) / 4
const evenOnes = (pairs: readonly Pair[]): Pair[] => pairs.filter((pair) => isEven(...pair))

export const MEMO: Record<string, Workload> = {
  'memo-total': afterEdits((derived) => derived.total(), sumOf),

  'memo-range': afterEdits(
    (derived, size) => {
      const [total, [gte, lt]] = [derived.total(), middleHalf(size).map(serialKey)]
      return (list) => total(Sorted.range({ gte, lt })(list))
    },
    (pairs) => sumOf(pairs.slice(...middleHalf(pairs.length))),
  ),

  'memo-find': afterEdits(
    (derived, size) => {
      const find = derived.findByTotal()
      return (list) => find(list, halfOfTotal(size))
    },
    (pairs) => {
      let total = 0
      return pairs.find(([, { n }]) => (total += n) >= halfOfTotal(pairs.length))?.[0]
    },
  ),

  'memo-top': afterEdits(
    (derived) => derived.topTen(),
    (pairs) => pairs.toSorted((a, b) => b[1].n - a[1].n).slice(0, 10),
  ),

  'memo-chain': afterEdits(
    (derived) => derived.chain(),
    (pairs) => 2 * sumOf(evenOnes(pairs)),
  ),

  'memo-indexBy': afterEdits(
    (derived) => derived.groupSize(),
    (pairs) => pairs.filter(([, { n }]) => n % 10 === 0).length,
  ),

  'memo-first-foldMap': firstCall('foldMap', sumOf),
  'memo-first-map': firstCall('map', (pairs) => pairs.map(([key, value]) => [key, doubled(value)])),
  'memo-first-filter': firstCall('filter', evenOnes),

  // What a step holds after one call. The list exists beforehand, and stays.
  'memory-memo': ({ derived }, { size }) => {
    const { pairs, list } = startOf(size)
    return (
      derived && {
        units: size,
        run: () => {
          const step = derived.foldMap()
          return [step(list), step]
        },
        verify: (result) => {
          is(sumOf(pairs))((result as unknown[])[0])
        },
      }
    )
  },
}
