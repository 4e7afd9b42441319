import { getPatch } from 'fast-array-diff'
import type { Pair } from '../keys.mjs'
import type { Differ } from './adapter.mjs'
import { arrays } from './array-differ.mjs'

export const differ: Differ<Pair[], ReturnType<typeof getPatch<Pair>>> = {
  ...arrays,
  diff: (before, after) => getPatch(before, after),
  splices: (patch) => {
    let growth = 0
    return patch.map(({ type, oldPos, items }) => {
      const [removed, added] = type === 'add' ? [0, items] : [items.length, []]
      const position = oldPos + growth
      growth += added.length - removed
      return { position, removed, added }
    })
  },
}
