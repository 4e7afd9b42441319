import type { Pair } from '../harness/keys.mjs'
import type { Differ } from './adapter.mjs'

/** What the diffs of arrays share. Equal items are the same object, so `===` compares them. */
export const arrays: Pick<Differ<Pair[], never>, 'from' | 'move'> = {
  from: (pairs) => pairs.slice(),
  move: (array, from, to) => array.toSpliced(from, 1).toSpliced(to, 0, array[from]),
}
