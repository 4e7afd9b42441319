// Operations on whole lists. Times are for one call, except that `filter` and `for-of` are an item's.
import type { Data, Pair, Value } from '../harness/keys.mjs'
import type { Keyed } from '../libraries/adapter.mjs'
import type { Workload } from './workload.mjs'
import { built, holds, is, LATE, startingMap, sumOf } from './workload.mjs'

interface Second {
  readonly map: unknown
  readonly pairs: readonly Pair[]
}
type MakeSecond = (keyed: Keyed<unknown>, first: unknown, data: Data) => Second

/** The first map after five deletes and five inserts, spread over its keys. */
const version: MakeSecond = (keyed, first, { pairs, absent }) => {
  const reference = new Map(pairs)
  let map = first
  for (const share of [0.1, 0.3, 0.5, 0.7, 0.9]) {
    const [gone, added] = [
      pairs[Math.floor(pairs.length * share)][0],
      absent[Math.floor(absent.length * share)],
    ]
    map = keyed.insert(keyed.remove(map, gone), added, LATE)
    reference.delete(gone)
    reference.set(added, LATE)
  }
  return { map, pairs: [...reference] }
}

/** Built on its own, with half of its keys in common. */
const unrelated: MakeSecond = (keyed, _first, { probes }) => {
  const pairs = probes.map((key): Pair => [key, LATE])
  return { map: built(keyed, pairs), pairs }
}

const setOperation =
  (name: 'union' | 'intersection' | 'subtract', makeSecond: MakeSecond): Workload =>
  ({ keyed }, data) => {
    if (!keyed?.[name]) return undefined
    const first = startingMap(built, keyed, data.pairs)
    const second = makeSecond(keyed, first, data)
    const [inFirst, inSecond] = [new Map(data.pairs), new Map(second.pairs)]
    const expected =
      name === 'union'
        ? data.pairs.concat(second.pairs.filter(([key]) => !inFirst.has(key)))
        : data.pairs.filter(([key]) => inSecond.has(key) === (name === 'intersection'))
    return keyed[name].map((route) => ({
      units: 1,
      run: () => route(first, second.map),
      verify: holds(keyed, expected),
    }))
  }

const diff =
  (makeSecond: MakeSecond): Workload =>
  ({ keyed }, data) => {
    if (!keyed?.diff) return undefined
    const first = startingMap(built, keyed, data.pairs)
    const second = makeSecond(keyed, first, data)
    const [before, after] = [new Map(data.pairs), new Map(second.pairs)]
    const changed = [...new Set([...before.keys(), ...after.keys()])].filter(
      (key) => before.get(key) !== after.get(key),
    )
    return {
      units: 1,
      run: () => keyed.diff?.(first, second.map),
      verify: (changes) => {
        is(changed.sort().join('\n'))(
          (changes as { key: string }[])
            .map(({ key }) => key)
            .sort()
            .join('\n'),
        )
      },
    }
  }

export const VERSIONS: Record<string, Workload> = {
  'union-versions': setOperation('union', version),
  'subtract-versions': setOperation('subtract', version),
}

export const BULK: Record<string, Workload> = {
  union: setOperation('union', unrelated),
  intersection: setOperation('intersection', unrelated),
  diff: diff(version),
  'diff-unrelated': diff(unrelated),

  filter: ({ keyed }, { pairs }) => {
    if (!keyed?.filter) return undefined
    const map = startingMap(built, keyed, pairs)
    const want = (_key: string, value: Value): boolean => value.n % 2 === 0
    return {
      units: pairs.length,
      run: () => keyed.filter?.(map, want),
      verify: holds(
        keyed,
        pairs.filter((pair) => want(...pair)),
      ),
    }
  },

  'for-of': ({ keyed }, { pairs }) => {
    if (!keyed) return undefined
    const map = startingMap(built, keyed, pairs)
    return {
      units: pairs.length,
      run: () => {
        let sum = 0
        for (const item of keyed.entries(map)) sum += item[1].n
        return sum
      },
      verify: is(sumOf(pairs)),
    }
  },
}
