import type { Applicative } from 'fp-ts/Applicative'
import type { Either } from 'fp-ts/Either'
import type { FilterableWithIndex1 } from 'fp-ts/FilterableWithIndex'
import type { HKT, URIS } from 'fp-ts/HKT'
import type { Monoid } from 'fp-ts/Monoid'
import type { Option } from 'fp-ts/Option'
import type { TraversableWithIndex1 } from 'fp-ts/TraversableWithIndex'
import type { Witherable1 } from 'fp-ts/Witherable'
import { checkFunction } from '../check/arguments'
import { checkMonoid, ofValue, ofValueAndTotal } from '../check/callbacks'
import type { ListType } from '../check/lists'
import type { SortedList } from '../list/list'
import type { AnyList } from '../list/types'
import { fold, foldRight, foldValues } from '../tree/fold'
import { compact, filter, filterMap, partition, partitionMap, separate } from './filters'
import { foldMap } from './folding'
import { map } from './mapping'
import { sequence, traverse, traverseWithIndex, wilt, wither } from './traverse'

export type Instances<T extends URIS> = Witherable1<T> &
  TraversableWithIndex1<T, string> &
  FilterableWithIndex1<T, string>

/** The methods are checked as those of one list type, but work on whichever is given. */
type Model = 'fp-ts-string-list/Sorted'

/** A pipeable traversal in the shape of a method, which takes the list first. */
const listFirst =
  (pipeable: <F>(F: Applicative<F>) => (f: never) => (list: never) => unknown) =>
  <F>(F: Applicative<F>) =>
  (list: unknown, f: unknown): never =>
    pipeable(F)(f as never)(list as never) as HKT<F, unknown> as never

/** One object with the methods of every type class. They range over values, indexed by key. */
export const instancesOf = <T extends URIS>(uri: T, type: ListType): Instances<T> => {
  const { name } = type
  const of = <A>(list: AnyList<A>, method: string): SortedList<A> =>
    type.unwrap(list, `${name}.${method}`) as SortedList<A>
  /** The checked arguments of a method whose callback goes on as it is. */
  const checked = <A, F>(list: AnyList<A>, f: F, method: string) =>
    [of(list, method), checkFunction(f, `${name}.${method}`)] as const
  /** The checked arguments of a method whose callback takes only the value. */
  const onValues = <A, B>(list: AnyList<A>, f: (value: A) => B, method: string) =>
    [of(list, method), ofValue(f, `${name}.${method}`)] as const
  const instances: Instances<Model> = {
    URI: uri as Model,
    map: (list, f) => map(...onValues(list, f, 'map')),
    mapWithIndex: (list, f) => map(...checked(list, f, 'mapWithIndex')),
    reduce: (list, b, f) => foldValues(checked(list, f, 'reduce')[0].tree, b, f),
    reduceWithIndex: (list, b, f) => fold(checked(list, f, 'reduceWithIndex')[0].tree, b, f),
    reduceRight: (list, b, f) =>
      foldRight(of(list, 'reduceRight').tree, b, ofValueAndTotal(f, `${name}.reduceRight`)),
    reduceRightWithIndex: (list, b, f) =>
      foldRight(checked(list, f, 'reduceRightWithIndex')[0].tree, b, f),
    foldMap:
      <M>(M: Monoid<M>) =>
      <A>(list: AnyList<A>, f: (a: A) => M) =>
        foldMap(
          of(list, 'foldMap'),
          checkMonoid(M, `${name}.foldMap`),
          ofValue(f, `${name}.foldMap`),
        ),
    foldMapWithIndex: (M) => (list, f) =>
      foldMap(
        checked(list, f, 'foldMapWithIndex')[0],
        checkMonoid(M, `${name}.foldMapWithIndex`),
        f,
      ),
    compact: <A>(list: AnyList<Option<A>>) => compact(of(list, 'compact'), `${name}.compact`),
    separate: <A, B>(list: AnyList<Either<A, B>>) =>
      separate(of(list, 'separate'), `${name}.separate`),
    filter: <A>(list: AnyList<A>, f: (a: A) => boolean) => filter(...onValues(list, f, 'filter')),
    filterWithIndex: <A>(list: AnyList<A>, f: (key: string, a: A) => boolean) =>
      filter(...checked(list, f, 'filterWithIndex')),
    filterMap: (list, f) => filterMap(...onValues(list, f, 'filterMap'), `${name}.filterMap`),
    filterMapWithIndex: (list, f) =>
      filterMap(...checked(list, f, 'filterMapWithIndex'), `${name}.filterMapWithIndex`),
    partition: <A>(list: AnyList<A>, f: (a: A) => boolean) =>
      partition(...onValues(list, f, 'partition')),
    partitionWithIndex: <A>(list: AnyList<A>, f: (key: string, a: A) => boolean) =>
      partition(...checked(list, f, 'partitionWithIndex')),
    partitionMap: (list, f) =>
      partitionMap(...onValues(list, f, 'partitionMap'), `${name}.partitionMap`),
    partitionMapWithIndex: (list, f) =>
      partitionMap(...checked(list, f, 'partitionMapWithIndex'), `${name}.partitionMapWithIndex`),
    sequence: sequence<Model>(type),
    traverse: listFirst(traverse<Model>(type)),
    traverseWithIndex: listFirst(traverseWithIndex<Model>(type)),
    wither: listFirst(wither<Model>(type)),
    wilt: listFirst(wilt<Model>(type)),
  }
  return instances as unknown as Instances<T>
}
