// The everyday operations. Times are for one item, and the maps are grown by inserts.
import type { Adapter, Stack, Unique } from '../libraries/adapter.mjs'
import { editAll, holds, insertAll, is, lookups, startingMap, sumOf } from './workload.mjs'
import type { Workload } from './workload.mjs'

export const appendAll = <S,>(stack: Stack<S>, keys: readonly string[]): S => {
  let all = stack.empty()
  for (let i = 0; i < keys.length; i++) all = stack.append(all, keys[i])
  return all
}

export const addAll = <U,>(unique: Unique<U>, keys: readonly string[]): U => {
  let all = unique.empty()
  for (let i = 0; i < keys.length; i++) all = unique.add(all, keys[i])
  return all
}

export const CORE: Record<string, Workload> = {
  insert: ({ keyed }: Adapter, { pairs, copies }) =>
    keyed && {
      units: pairs.length,
      run: () => {
        const map = insertAll(keyed, pairs)
        // A read at the end leaves no library with work put off.
        return keyed.lookup(map, copies[0])?.n === 0 ? map : keyed.empty()
      },
      verify: holds(keyed, pairs),
    },

  lookup: ({ keyed }, data) =>
    keyed && lookups(keyed, startingMap(insertAll, keyed, data.pairs), data),

  update: ({ keyed }, { pairs, revisits }) => {
    if (!keyed) return undefined
    const map = startingMap(insertAll, keyed, pairs)
    return {
      units: revisits.length,
      run: () => editAll(keyed.update ?? keyed.insert, map, revisits),
      verify: holds(keyed, revisits),
    }
  },

  delete: ({ keyed }, { pairs, revisits }) => {
    if (!keyed) return undefined
    const full = startingMap(insertAll, keyed, pairs)
    // One key stays, so that the result shows which ones went.
    const count = pairs.length - 1
    return {
      units: Math.max(count, 1),
      input: () => (keyed.mutable ? insertAll(keyed, pairs) : full),
      run: (input) => {
        let map = input
        for (let i = 0; i < count; i++) map = keyed.remove(map, revisits[i][0])
        return map
      },
      verify: holds(
        keyed,
        pairs.filter(([key]) => key === revisits[count][0]),
      ),
    }
  },

  fold: ({ keyed }, { pairs }) => {
    if (!keyed) return undefined
    const map = startingMap(insertAll, keyed, pairs)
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

  'append-if-absent': ({ unique }, { keys, copies }) => {
    // Every fourth key is followed by a copy of one that came earlier.
    const offered = keys.flatMap((key, i) => (i % 4 === 3 ? [key, copies[i >> 1]] : [key]))
    return (
      unique && {
        units: offered.length,
        run: () => addAll(unique, offered),
        verify: (result) => {
          is(keys.join('\n'))([...unique.keys(result)].join('\n'))
        },
      }
    )
  },
}
