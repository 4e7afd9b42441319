// The everyday operations. Times are for one item, and the maps are grown by inserts.
import type { Pair } from '../harness/keys.mjs'
import { once } from '../harness/remember.mjs'
import type { Adapter, Keyed, Stack } from '../libraries/adapter.mjs'
import type { Workload } from './workload.mjs'
import { built, editAll, holds, insertAll, is, lookups, startingMap, sumOf } from './workload.mjs'

export const appendAll = <S,>(stack: Stack<S>, keys: readonly string[]): S => {
  let all = stack.empty()
  for (let i = 0; i < keys.length; i++) all = stack.append(all, keys[i])
  return all
}

/** A map as inserts leave it. If each insert copies it, building it at once gives the same map far sooner. */
const grown = <M,>(keyed: Keyed<M>, pairs: readonly Pair[]): M =>
  keyed.copies ? built(keyed, pairs) : insertAll(keyed, pairs)

/** The middle `edits` of `count` edits. The map then has its average size, as if all of them were timed. */
const middle = (count: number, edits = count): [from: number, to: number] => {
  const from = (count - edits) >> 1
  return [from, from + edits]
}

/** Gives the map for each run: a new one if runs change it. */
const inputOf = <M,>(keyed: Keyed<M>, make: () => M): (() => M) =>
  keyed.mutable ? make : once(make)

export const CORE: Record<string, Workload> = {
  insert: ({ keyed }: Adapter, { pairs, copies }, edits) => {
    if (!keyed) return undefined
    const [from, to] = middle(pairs.length, edits)
    const added = pairs.slice(from, to)
    return {
      units: added.length,
      input: inputOf(keyed, () => grown(keyed, pairs.slice(0, from))),
      run: (input) => {
        const map = editAll(keyed.insert, input, added)
        // A read at the end leaves no library with work put off.
        return keyed.lookup(map, copies[0])?.n === 0 ? map : keyed.empty()
      },
      verify: holds(keyed, pairs.slice(0, to)),
    }
  },

  lookup: ({ keyed }, data) => keyed && lookups(keyed, startingMap(grown, keyed, data.pairs), data),

  update: ({ keyed }, { pairs, revisits }, edits) => {
    if (!keyed) return undefined
    const map = startingMap(grown, keyed, pairs)
    const updates = revisits.slice(0, edits)
    return {
      units: updates.length,
      run: () => editAll(keyed.update ?? keyed.insert, map, updates),
      verify: holds(keyed, [...pairs, ...updates]),
    }
  },

  delete: ({ keyed }, { pairs, revisits }, edits) => {
    if (!keyed) return undefined
    // One key stays, so that the result shows which ones went.
    const [from, to] = middle(pairs.length - 1, edits)
    const without = (count: number): Pair[] => {
      const gone = new Set(revisits.slice(0, count).map(([key]) => key))
      return pairs.filter(([key]) => !gone.has(key))
    }
    const start = from === 0 ? pairs : without(from)
    return {
      units: Math.max(to - from, 1),
      input: inputOf(keyed, () => startingMap(grown, keyed, start)),
      run: (input) => {
        let map = input
        for (let i = from; i < to; i++) map = keyed.remove(map, revisits[i][0])
        return map
      },
      verify: holds(keyed, without(to)),
    }
  },

  fold: ({ keyed }, { pairs }) => {
    if (!keyed) return undefined
    const map = startingMap(grown, keyed, pairs)
    return {
      units: pairs.length,
      run: () => keyed.sum(map),
      verify: is(sumOf(pairs)),
    }
  },

  build: ({ keyed }, { pairs }) =>
    keyed?.build?.map((build) => ({
      units: pairs.length,
      run: () => build(pairs),
      verify: holds(keyed, pairs),
    })),

  'append-pop': ({ stack }, { keys }) => {
    if (!stack) return undefined
    let next = 0
    const take = (key: string): void => {
      if (key === keys[next]) next--
    }
    return {
      units: keys.length,
      run: () => {
        let all = appendAll(stack, keys)
        next = keys.length - 1
        for (let i = 0; i < keys.length; i++) all = stack.pop(all, take)
        return next
      },
      verify: is(-1),
    }
  },
}
