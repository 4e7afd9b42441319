import type { Magma } from 'fp-ts/Magma'
import { concatOf } from '../check/callbacks'
import { combine, keepBy } from '../sortedList/twoLists'
import { SUBTRACT, UNION, type Keep } from '../sortedTree/sets'
import { asRecord, unwrapRecord } from './record'
import type { SortedRecord } from './types'

/** The result has keys of both records at most. */
export type Combine<A> = <K extends string>(
  first: SortedRecord<K, A>,
  second: SortedRecord<K, A>,
) => SortedRecord<K, A>

/** A union or an intersection, which combines the values of each common key. */
export const combineBy = <A>(
  keep: Keep,
  magma: Magma<A>,
  caller: string,
  argument: 'M' | 'S',
): Combine<A> => {
  const concat = concatOf(magma, caller, argument)
  return (first, second) =>
    asRecord(
      combine(
        unwrapRecord(first, caller, 'first'),
        unwrapRecord(second, caller, 'second'),
        keep,
        concat,
      ),
    )
}

export const symmetricDifference =
  <A>(caller: string): Combine<A> =>
  (first, second) => {
    const [a, b] = [unwrapRecord(first, caller, 'first'), unwrapRecord(second, caller, 'second')]
    return asRecord(combine(keepBy(a, b, SUBTRACT), keepBy(b, a, SUBTRACT), UNION))
  }
