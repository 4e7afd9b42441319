import type { Applicative } from 'fp-ts/Applicative'
import type { HKT } from 'fp-ts/HKT'
import type { Ord } from 'fp-ts/Ord'
import type { Separated } from 'fp-ts/Separated'
import { instancesOf, type Instances } from '../anyList/instances'
import { rebuilt } from '../anyList/rebuild'
import { overloaded } from '../anyList/traverse'
import { checkOrder } from '../check/arguments'
import type { ListType } from '../check/lists'
import { sameCollation } from '../collation/collation'
import { sortedList } from '../list/convert'
import type { SortedList } from '../list/list'
import { columnsOf } from '../tree/fold'
import { KEY_ORDER, unwrapRecord } from './record'

const URI = 'fp-ts-string-list/SortedRecord'

type RecordInstances = Instances<typeof URI>
type Sorted = SortedList<unknown>

export const RECORD: ListType = { name: 'SortedRecord', unwrap: unwrapRecord }

/** The methods of every type class, in key order. */
export const instances: RecordInstances = /*#__PURE__*/ instancesOf(URI, RECORD)

/** Records, read as lists in this order. The default order needs no sort. */
export const recordsIn = (order: Ord<string>, caller: string): ListType => {
  const collation = checkOrder(order, caller)
  if (sameCollation(collation, KEY_ORDER)) return RECORD
  return {
    ...RECORD,
    unwrap: (record, method) => sortedList(columnsOf(unwrapRecord(record, method).tree), collation),
  }
}

/**
 * A function whose first argument is an order, which it checks at once. Otherwise fp-ts's deprecated `reduce(0, f)`, in
 * code that is not type-checked, would make a `pipe` end in a function.
 */
export const takingOrder =
  <T, R>(caller: string, inOrder: (order: Ord<string>, caller: string) => T, f: (made: T) => R) =>
  (order: Ord<string>): R =>
    f(inOrder(order, caller))

/** The same methods, except that folds and traversals go in this order. */
export const instancesIn = (order: Ord<string>, caller: string): RecordInstances => {
  const type = recordsIn(order, caller)
  if (type === RECORD) return instances
  const ordered = instancesOf(URI, type)

  const backInKeyOrder = (record: Sorted, list: Sorted): Sorted =>
    rebuilt(unwrapRecord(record, caller), columnsOf(list.tree))
  const bothInKeyOrder = (record: Sorted, { left, right }: Separated<Sorted, Sorted>): unknown => ({
    left: backInKeyOrder(record, left),
    right: backInKeyOrder(record, right),
  })
  const thenRestore = <Method, R>(
    method: Method,
    restore: (record: Sorted, result: R) => unknown,
  ): Method =>
    overloaded(<F>(F: Applicative<F>) => (record: Sorted, f: unknown) => {
      const run =
        overloaded<(F: Applicative<F>) => (record: Sorted, f: unknown) => HKT<F, R>>(method)
      return F.map(run(F)(record, f), (result) => restore(record, result))
    })

  return {
    ...instances,
    reduce: ordered.reduce,
    reduceRight: ordered.reduceRight,
    foldMap: ordered.foldMap,
    reduceWithIndex: ordered.reduceWithIndex,
    reduceRightWithIndex: ordered.reduceRightWithIndex,
    foldMapWithIndex: ordered.foldMapWithIndex,
    traverse: thenRestore(ordered.traverse, backInKeyOrder),
    traverseWithIndex: thenRestore(ordered.traverseWithIndex, backInKeyOrder),
    sequence: thenRestore(ordered.sequence, backInKeyOrder),
    wither: thenRestore(ordered.wither, backInKeyOrder),
    wilt: thenRestore(ordered.wilt, bothInKeyOrder),
  }
}

type Method = 'map' | 'mapWithIndex' | `${'filter' | 'partition'}${'' | 'Map'}${'' | 'WithIndex'}`

/** A method as a function for `pipe`. The type classes know only `string` keys, so the caller declares its type. */
export const pipeable = <F>(method: Method): F =>
  overloaded(
    (f: never) => (record: never) =>
      overloaded<(record: never, f: never) => unknown>(instances[method])(record, f),
  )
