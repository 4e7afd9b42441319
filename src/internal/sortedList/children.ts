import { exists } from '../anyList/finders'
import { between } from '../anyList/slices'
import { formOf, upTo, weightsOf, type PrefixSearch } from '../collation/collation'
import { sortedList } from '../list/convert'
import type { SortedList } from '../list/list'
import { endOfPrefix, hasDigit } from '../sortedTree/prefix'
import { countUpTo } from '../sortedTree/search'
import { Weights } from '../tree/abbreviation'
import { Cursor } from '../tree/cursor'
import { collect } from '../tree/fold'
import { toItem, type Item } from '../tree/item'
import { toColumns } from '../tree/load'
import { nest } from './nest'
import { withPrefix } from './ranges'

/** The key up to and including its first separator from `start` on, or `undefined`. */
const folderOf = (key: string, start: number, separator: string): string | undefined => {
  const at = key.indexOf(separator, start)
  return at < 0 ? undefined : key.slice(0, at + separator.length)
}

/** The items of a child stand together, so one search finds where they end. */
const bySearch = <A>(
  list: SortedList<A>,
  start: number,
  separator: string,
): SortedList<SortedList<A>> => {
  const { tree, collation } = list
  const cursor = new Cursor(tree)
  const keys: string[] = []
  const values: SortedList<A>[] = []
  for (let from = 0, to; from < tree.size; from = to) {
    const key = cursor.key(from)
    const folder = folderOf(key, start, separator)
    to =
      folder === undefined ? countUpTo(tree, key, collation) : endOfPrefix(tree, folder, collation)
    keys.push(folder ?? key)
    values.push(between(list, from, to))
  }
  return sortedList({ keys, values }, collation)
}

/** Where the separator starts in a text, overlapping matches included. */
const separatorsIn = (text: string, separator: string): number[] => {
  const starts: number[] = []
  for (let at = -1; (at = text.indexOf(separator, at + 1)) >= 0;) starts.push(at)
  return starts
}

/**
 * Under `Order.by`, the part of a key that matches the prefix may have another length than the prefix.
 * This gives a function that finds a key's first separator after that part, or else the key's end. It
 * is a binary search that first tries the usual answer: as many separators before it as the prefix has.
 */
const separatorFinder = (
  form: (key: string) => string,
  prefix: string,
  separator: string,
): ((key: string) => number) => {
  const wanted = form(prefix)
  const usual = separatorsIn(prefix, separator).length
  return (key) => {
    const starts = separatorsIn(key, separator)
    let low = 0
    for (let high = starts.length; low < high;) {
      const middle = [usual, usual - 1].find((i) => i >= low && i < high) ?? (low + high) >> 1
      if (form(key.slice(0, starts[middle])).startsWith(wanted)) high = middle
      else low = middle + 1
    }
    return starts.at(low) ?? key.length
  }
}

const byGrouping = <A>(
  list: SortedList<A>,
  prefix: string,
  separator: string,
): SortedList<SortedList<A>> => {
  const { tree, collation } = list
  const form = formOf(collation)
  const startIn = form ? separatorFinder(form, prefix, separator) : () => prefix.length
  const keys = collect(tree, (key) => folderOf(key, startIn(key), separator) ?? key)
  return nest({ keys, values: collect(tree, toItem) }, collation, collation)
}

/**
 * `bySearch` for `natural`. The items of folders that differ only in leading zeros, such as `v1/` and `v01/`, are
 * mixed there. One search finds where they all end, and only those items are then grouped.
 */
const byNaturalSearch = <A>(
  list: SortedList<A>,
  prefix: string,
  separator: string,
  { upToEndOf }: PrefixSearch,
): SortedList<SortedList<A>> => {
  const { tree, collation } = list
  const cursor = new Cursor(tree)
  const found: Item<SortedList<A>>[] = []
  for (let from = 0, to; from < tree.size; from = to) {
    const key = cursor.key(from)
    const folder = folderOf(key, prefix.length, separator)
    to = cursor.seek(from, folder === undefined ? upTo(collation, key) : upToEndOf(folder))
    const items = between(list, from, to)
    const name = folder ?? key
    const mayBeMixed = hasDigit(name.slice(Math.max(prefix.length - 1, 0)))
    if (mayBeMixed && exists(items, (other) => !other.startsWith(name)))
      for (const child of byGrouping(items, prefix, separator)) found.push(child)
    else found.push([name, items])
  }
  return sortedList(toColumns(found), collation)
}

export const children = <A>(
  list: SortedList<A>,
  prefix: string,
  separator: string,
): SortedList<SortedList<A>> => {
  const weights = weightsOf(list.collation)
  const inside = withPrefix(list, prefix)
  const { prefixSearch } = list.collation
  if (prefixSearch && !hasDigit(separator))
    return byNaturalSearch(inside, prefix, separator, prefixSearch)
  // A search that ignores case would also take the separator's other spellings for it.
  const canSearch =
    weights !== undefined && !(weights === Weights.FoldedBytes && /[a-z]/i.test(separator))
  return canSearch
    ? bySearch(inside, prefix.length, separator)
    : byGrouping(inside, prefix, separator)
}
