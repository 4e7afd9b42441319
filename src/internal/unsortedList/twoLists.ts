import { filter } from '../anyList/filters'
import { exists } from '../anyList/finders'
import { joinToIndexed } from '../keyIndex/indexedTree'
import { FEW_ITEMS } from '../keyIndex/tuning'
import type { UnsortedList } from '../list/list'
import { fold, keysOf } from '../tree/fold'
import { join } from '../tree/join'
import { PLAIN } from '../tree/layout'
import { append } from './edits'
import { indexIfDue, suitsSingleEdits } from './indexing'

const keyTest = (list: UnsortedList<unknown>, present: boolean): ((key: string) => boolean) => {
  const keys = new Set(keysOf(list.tree))
  return (key) => keys.has(key) === present
}

/** The result takes after the longer list: it keeps that list's index if few items join it, or else its family. */
export const concat = <A>(first: UnsortedList<A>, second: UnsortedList<A>): UnsortedList<A> => {
  if (second.size === 0) return first
  if (first.index !== undefined && second.size <= FEW_ITEMS)
    return fold(second.tree, first, (key, list, value) => append(list, key, value))
  const [longer, shorter] = first.size >= second.size ? [first, second] : [second, first]
  const { tree, index } = indexIfDue(longer)
  if (index === undefined || shorter.size === 0 || !suitsSingleEdits(longer, shorter.size))
    return longer.withTree(join(first.tree, second.tree, PLAIN))
  const joined = joinToIndexed({ tree, index }, shorter.tree, longer === first ? 'back' : 'front')
  return longer.withTree(joined.tree, joined.index)
}

export const intersection = <A>(
  first: UnsortedList<A>,
  second: UnsortedList<unknown>,
): UnsortedList<A> => filter(first, keyTest(second, true))

export const subtract = <A>(
  first: UnsortedList<A>,
  second: UnsortedList<unknown>,
): UnsortedList<A> => filter(first, keyTest(second, false))

export const union = <A>(first: UnsortedList<A>, second: UnsortedList<A>): UnsortedList<A> =>
  concat(first, subtract(second, first))

export const isSubset = (first: UnsortedList<unknown>, second: UnsortedList<unknown>): boolean =>
  !exists(first, keyTest(second, false))
