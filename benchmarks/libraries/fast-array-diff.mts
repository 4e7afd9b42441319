import { getPatch } from 'fast-array-diff'
import type { Pair } from '../keys.mjs'
import type { Differ } from './adapter.mjs'
import { arrays } from './array-differ.mjs'

export const differ: Differ<Pair[], ReturnType<typeof getPatch<Pair>>> = {
  ...arrays,
  diff: (before, after) => getPatch(before, after),
  splices: (patch) =>
    patch.map(({ type, newPos, items }) =>
      type === 'add'
        ? { position: newPos, removed: 0, added: items }
        : { position: newPos, removed: items.length, added: [] },
    ),
}
