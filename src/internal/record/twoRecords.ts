import type { Magma } from 'fp-ts/Magma'
import { concatOf } from '../check/callbacks'
import type { SortedList } from '../list/list'
import { combine, keepBy } from '../sortedList/twoLists'
import { SUBTRACT, UNION, type Keep } from '../sortedTree/sets'
import { asRecord, EMPTY_RECORD, unwrapRecord } from './record'
import type { SortedRecord } from './types'

/** The result has keys of both records at most. */
export type Combine<A> = <K extends string>(
  first: SortedRecord<K, A>,
  second: SortedRecord<K, A>,
) => SortedRecord<K, A>

/** As in fp-ts, an empty record gives the other record itself, or `empty` for an intersection. */
const ofRecords =
  <A>(
    caller: string,
    keep: Keep,
    f: (first: SortedList<A>, second: SortedList<A>) => SortedList<A>,
  ): Combine<A> =>
  (first, second) => {
    const [a, b] = [unwrapRecord(first, caller, 'first'), unwrapRecord(second, caller, 'second')]
    if (a.size > 0 && b.size > 0) return asRecord(f(a, b))
    return keep.onlyFirst ? asRecord(a.size === 0 ? b : a) : EMPTY_RECORD
  }

/** A union or an intersection, which combines the values of each common key. */
export const combineBy = <A>(
  keep: Keep,
  magma: Magma<A>,
  caller: string,
  argument: 'M' | 'S',
): Combine<A> => {
  const concat = concatOf(magma, caller, argument)
  return ofRecords<A>(caller, keep, (a, b) => combine(a, b, keep, concat))
}

export const symmetricDifference = <A>(caller: string): Combine<A> =>
  ofRecords<A>(caller, UNION, (a, b) =>
    combine(keepBy(a, b, SUBTRACT), keepBy(b, a, SUBTRACT), UNION),
  )
