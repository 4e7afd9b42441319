// Calls that must cost about as much as a simpler twin. Times are for one call.
import type { AnyList } from 'fp-ts-string-list'
import { Memo, Order, Sorted, Unsorted } from 'fp-ts-string-list'
import type { Value } from '../harness/keys.mjs'
import { doubled } from '../libraries/adapter.mjs'
import type { Workload } from './workload.mjs'
import { is, sumOf, total } from './workload.mjs'

type Values = Unsorted.Unsorted<Value>

/** A `Memo.map` step that gets a list, after the lists that `earlier` makes of it. */
const mapAfter =
  (earlier: (list: Values) => readonly Values[]): Workload =>
  (_adapter, { pairs }) => {
    const list = Unsorted.fromItems(pairs)
    const seen = earlier(list)
    return {
      units: 1,
      input: () => {
        const step = Memo.map(doubled)
        for (const one of seen) step(one)
        return step
      },
      run: (step) => (step as (list: Values) => unknown)(list),
      verify: (result) => {
        is(2 * sumOf(pairs))(sumOf([...(result as AnyList<Value>)]))
      },
    }
  }

/** A query of the folder of one key. It must give as many items as have that prefix. */
const inFolder =
  (
    order: 'natural' | 'codeUnits',
    query: (prefix: string, list: Sorted.Sorted) => number,
  ): Workload =>
  (_adapter, { keys }) => {
    const list = Sorted.fromKeys(keys, Order[order])
    const folders = keys.slice(0, 20).map((key) => key.slice(0, key.lastIndexOf('/') + 1))
    return {
      units: folders.length,
      run: () => total(folders.map((folder) => query(folder, list))),
      verify: is(
        total(folders.map((folder) => keys.filter((key) => key.startsWith(folder)).length)),
      ),
    }
  }

const withPrefix = (prefix: string, list: Sorted.Sorted): number =>
  Sorted.size(Sorted.withPrefix(prefix)(list))

const children = (prefix: string, list: Sorted.Sorted): number =>
  total(Sorted.values(Sorted.children(prefix)(list)).map(Sorted.size))

export const CLIFFS: Record<string, Workload> = {
  'map-fresh': mapAfter(() => []),
  'map-after-empty': mapAfter(() => [Unsorted.empty()]),
  'map-after-sort': mapAfter((list) => [Sorted.toUnsorted(Unsorted.sort()(list))]),
  'fill-and-find-Map': (_adapter, { keys }) => {
    const sorted = keys.toSorted()
    return {
      units: 1,
      run: () => {
        const positions = new Map<string, number>()
        sorted.forEach((key, i) => positions.set(key, i))
        return keys.reduce((sum, key) => sum + (positions.get(key) ?? NaN), 0)
      },
      verify: is((keys.length * (keys.length - 1)) / 2),
    }
  },
  'withPrefix-natural': inFolder('natural', withPrefix),
  'withPrefix-default': inFolder('codeUnits', withPrefix),
  'children-natural': inFolder('natural', children),
  'children-default': inFolder('codeUnits', children),
}
