import { unwrap } from '../check/lists'
import { isTooShortFor, type Family } from '../keyIndex/family'
import { indexTree, indexTreeFrom, type IndexedTree, type Reusable } from '../keyIndex/indexedTree'
import {
  ADDING_COST,
  EDIT_COST,
  FEW_ITEMS,
  INDEXING_COST,
  MAX_INDEXED_SIZE,
  MIN_INDEXED_SIZE,
  MOST_ENTRIES,
} from '../keyIndex/tuning'
import type { UnsortedList } from '../list/list'
import type { AnyList } from '../list/types'

/*
 * When an unsorted list gets its index.
 *
 * A list and all the versions that are made from it are one family, and their scans add up. Once those have
 * cost as much as indexing the largest member would, the next member to be edited or searched is indexed.
 * Edits pass an index on. The members that already existed reuse it when they are next edited or searched,
 * and index only the leaves that they do not share. So it does not matter which member came first.
 *
 * This is amortised, because scans pay for both steps. The first index costs no more than the scans did, and
 * the reuse stops when it has cost as much again. No program pays more than three times its scans.
 *
 * Indexing replaces a list's tree in place, by a labelled copy with the same items. So code that calls a
 * user's function must not combine a node that it read before the call with `list.index` after it.
 */

const newFamily = (size: number, scanned = 0): Family => ({
  scanned,
  firstSize: size,
  largest: size,
  built: undefined,
  allowance: 0,
})

/** Short lists and much longer ones are kept in different families, or the short would keep a large index alive. */
const familyOf = ({ family, size }: UnsortedList<unknown>): Family => {
  if (family === undefined || isTooShortFor(size, family.largest)) return newFamily(size)
  if (!isTooShortFor(family.firstSize, size)) return family
  // The scans go with the list that has grown, unless they have paid for an index already.
  return newFamily(size, family.built ? 0 : family.scanned)
}

const setIndex = <A>(list: UnsortedList<A>, { tree, index }: IndexedTree<A>): void => {
  list.replaceTree(tree, index)
  list.family = undefined
}

const buildFirst = <A>(list: UnsortedList<A>, family: Family): void => {
  const { tree, index, copies } = indexTree(list.tree)
  family.built = { index, copies }
  family.allowance = family.scanned / INDEXING_COST
  setIndex(list, { tree, index })
}

/**
 * Reuses the family's index if few items are new, or else builds another. If the allowance covers neither,
 * the list starts a family of its own.
 */
const reuse = <A>(list: UnsortedList<A>, family: Family, built: Reusable): void => {
  const { size, tree } = list
  const reused = indexTreeFrom(tree, built, Math.min(family.allowance, size) / ADDING_COST)
  if (reused) {
    family.allowance -= reused.added * ADDING_COST
    setIndex(list, reused)
  } else if (size <= family.allowance) {
    family.allowance -= size
    setIndex(list, indexTree(tree))
  } else {
    // The failed attempt walked part of the tree, which costs up to a hundredth of the allowance.
    family.allowance *= 0.99
    list.family = newFamily(size)
  }
}

const applyRule = <A>(list: UnsortedList<A>): void => {
  const { size } = list
  if (size < MIN_INDEXED_SIZE) return
  const family = (list.family = familyOf(list))
  if (size > family.largest) family.largest = size
  // An index that is mostly stale wastes memory. Each use of it pays for one item of a new one.
  if (list.index !== undefined && list.index.entries > size * MOST_ENTRIES)
    family.scanned += INDEXING_COST
  if (size > MAX_INDEXED_SIZE) return
  if (family.built !== undefined) reuse(list, family, family.built)
  // A smaller member waits longer, so that a list is indexed before its slices, which then inherit the index.
  else if (family.scanned >= (2 * family.largest - size) * INDEXING_COST) buildFirst(list, family)
}

/** Gives a list an index if the rule says so. Every search by key and every edit starts with this. */
export const indexIfDue = <A>(list: UnsortedList<A>): UnsortedList<A> => {
  const { index } = list
  // Skip the rule if the family has scanned nothing, or if the index has no stale entries. A list without a
  // family goes on, to get one.
  if (index === undefined ? list.family?.scanned !== 0 : index.entries !== list.size)
    applyRule(list)
  return list
}

/** `unwrap` and then `indexIfDue`, for the public functions that make a version without a search. */
export const unwrapAndIndex = <A>(
  list: AnyList<A>,
  caller: string,
  argument?: string,
): UnsortedList<A> => indexIfDue(unwrap('Unsorted', list, caller, argument))

/** Records work that a new index would have saved, in scanned items. */
export const recordScan = ({ family }: UnsortedList<unknown>, items: number): void => {
  if (family !== undefined) family.scanned += items
}

/** Whether this many edits are a small share of the list, so that an index makes them quicker than a pass. */
export const isSmallShare = (list: UnsortedList<unknown>, edits: number): boolean =>
  edits * EDIT_COST < list.size

/** Whether to make this many edits one by one, which keeps an index, or in bulk, which drops it. */
export const suitsSingleEdits = (list: UnsortedList<unknown>, edits: number): boolean =>
  edits <= FEW_ITEMS || (list.index !== undefined && isSmallShare(list, edits))

export const indexNow = <A>(list: UnsortedList<A>): UnsortedList<A> => {
  const { size } = list
  if (list.index === undefined && size <= MAX_INDEXED_SIZE) setIndex(list, indexTree(list.tree))
  return list
}
