import type * as DiffSequences from 'diff-sequences'
import { createRequire } from 'node:module'
import type { Pair } from '../harness/keys.mjs'
import type { Differ, Splice } from './adapter.mjs'
import { arrays } from './array-differ.mjs'

const { default: diffSequences } = createRequire(import.meta.url)(
  'diff-sequences',
) as typeof DiffSequences.default

/** The library reports the runs that the arrays have in common. The changes lie between them. */
export const differ: Differ<Pair[], Splice[]> = {
  ...arrays,
  diff: (before, after) => {
    const splices: Splice[] = []
    let [inBefore, inAfter] = [0, 0]
    const found = (length: number, i: number, j: number): void => {
      if (i > inBefore || j > inAfter)
        splices.push({ position: inAfter, removed: i - inBefore, added: after.slice(inAfter, j) })
      inBefore = i + length
      inAfter = j + length
    }
    diffSequences(before.length, after.length, (i, j) => before[i] === after[j], found)
    found(0, before.length, after.length)
    return splices
  },
  splices: (splices) => splices,
}
