// What a result keeps on the heap, besides its keys and values, which exist beforehand.
import { appendAll, CORE } from './core.mjs'
import { filled, inOrder } from './ordered.mjs'
import { built, holds, is, LATE } from './workload.mjs'
import type { Workload } from './workload.mjs'

/** Enough to stand well above the noise of the heap. */
const KEPT_VERSIONS = 5000

export const MEMORY: Record<string, Workload> = {
  'memory-built': async (adapter, data) =>
    [(await CORE.build(adapter, data)) ?? []].flat().slice(0, 1),
  'memory-inserted': CORE.insert,

  'memory-appended': ({ stack }, { keys }) =>
    stack && {
      units: keys.length,
      run: () => appendAll(stack, keys),
      verify: (all) => stack.pop(all, is(keys.at(-1))),
    },

  'memory-ordered': ({ ordered }, { pairs }) =>
    ordered && {
      units: pairs.length,
      run: () => filled(ordered, pairs),
      verify: inOrder(ordered, pairs),
    },

  'memory-version': ({ keyed }, { pairs, absent }) => {
    if (!keyed || keyed.mutable) return undefined
    const first = built(keyed, pairs)
    const added = absent.slice(0, KEPT_VERSIONS)
    return {
      units: added.length,
      run: () => {
        let map = first
        return added.map((key) => (map = keyed.insert(map, key, LATE)))
      },
      verify: (versions) => {
        holds(keyed, [...pairs, [added[0], LATE]])((versions as unknown[])[0])
      },
    }
  },
}
