import { unwrap } from '../check/lists'
import { isKind, misuse } from '../check/misuse'
import { codeUnits, collationOf } from '../collation/collation'
import { sortedList } from '../list/convert'
import { List, listOf, type SortedList } from '../list/list'
import type { AnyList } from '../list/types'
import type { Columns } from '../tree/load'
import { EMPTY } from '../tree/node'
import type { SortedRecord } from './types'

// At run time a record is a sorted list in the default order. Its key type, and that its keys are unique, are
// known only to the compiler.

export const KEY_ORDER = /*#__PURE__*/ collationOf(codeUnits)

export const isInKeyOrder = (list: SortedList<unknown>): boolean =>
  list.collation.layout === KEY_ORDER.layout

const unwrapOther = <A>(record: AnyList<A>, caller: string, argument: string): SortedList<A> => {
  if (!isKind('Sorted', record)) throw misuse(caller, argument, 'a SortedRecord', record)
  const list = unwrap('Sorted', record, caller, argument)
  if (isInKeyOrder(list)) return list
  throw new TypeError(
    `${caller}: ${argument} is a list in another order; convert it with fromSorted`,
  )
}

/** Checks a user's argument, and gives the `List` behind the public type. */
export const unwrapRecord = <A>(
  record: AnyList<A>,
  caller: string,
  argument = 'record',
): SortedList<A> => {
  const list = record as SortedList<A>
  // Only a sorted list can have this layout.
  return List.hasPrivateFields(list) && isInKeyOrder(list)
    ? list
    : unwrapOther(record, caller, argument)
}

/** The caller must know that the list is in key order, and that its keys are unique and of type `K`. */
export const asRecord = <K extends string, A>(list: AnyList<A>): SortedRecord<K, A> =>
  list as SortedRecord<K, A>

export const inKeyOrder = <A>(columns: Columns<A>): SortedList<A> => sortedList(columns, KEY_ORDER)

export const EMPTY_RECORD: SortedRecord<never, never> = /*#__PURE__*/ asRecord(
  /*#__PURE__*/ listOf('Sorted', KEY_ORDER, EMPTY),
)

/**
 * fp-ts also takes the record as a second argument. From JavaScript, that call would give a function, which is truthy.
 * A number is let through, since `Array.prototype.map` passes one.
 */
export const checkCurried = (extra: unknown, caller: string): void => {
  if (typeof extra === 'object')
    throw new TypeError(
      `SortedRecord.${caller}: give the record in a call of its own, as in pipe(record, ${caller}(…))`,
    )
}
