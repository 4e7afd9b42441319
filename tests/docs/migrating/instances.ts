// For each type class, calls of the methods that it adds to those it extends.
import * as S from 'fp-ts/string'
import type { Sorted } from 'fp-ts-string-list'
import { doubled, isShort, joined, logged, Logging, sideOf, tailOf } from './samples'
import type { Make } from './samples'

type Lists = typeof Sorted

const CALLS = {
  Functor: (I: Lists['Functor'], make: Make) => I.map(make(), doubled),
  FunctorWithIndex: (I: Lists['FunctorWithIndex'], make: Make) => I.mapWithIndex(make(), joined),
  Foldable: (I: Lists['Foldable'], make: Make) => [
    I.reduce(make(), '', joined),
    I.reduceRight(make(), '', joined),
    I.foldMap(S.Monoid)(make(), doubled),
  ],
  FoldableWithIndex: (I: Lists['FoldableWithIndex'], make: Make) => [
    I.reduceWithIndex(make(), '', joined),
    I.reduceRightWithIndex(make(), '', joined),
    I.foldMapWithIndex(S.Monoid)(make(), joined),
  ],
  Compactable: (I: Lists['Compactable'], make: Make) => [
    I.compact(make(tailOf)),
    I.separate(make(sideOf)),
  ],
  Filterable: (I: Lists['Filterable'], make: Make) => [
    I.filter(make(), isShort),
    I.filterMap(make(), tailOf),
    I.partition(make(), isShort),
    I.partitionMap(make(), sideOf),
  ],
  FilterableWithIndex: (I: Lists['FilterableWithIndex'], make: Make) => [
    I.filterWithIndex(make(), (k, a) => k.length < a.length),
    I.filterMapWithIndex(make(), (k, a) => tailOf(k + a)),
    I.partitionWithIndex(make(), (k, a) => k.length < a.length),
    I.partitionMapWithIndex(make(), (k, a) => sideOf(k + a)),
  ],
  Traversable: (I: Lists['Traversable'], make: Make) => [
    I.traverse(Logging)(make(), logged(doubled)),
    I.sequence(Logging)(make(logged(doubled))),
  ],
  TraversableWithIndex: (I: Lists['TraversableWithIndex'], make: Make) =>
    I.traverseWithIndex(Logging)(make(), logged(doubled)),
  Witherable: (I: Lists['Witherable'], make: Make) => [
    I.wither(Logging)(make(), logged(tailOf)),
    I.wilt(Logging)(make(), logged(sideOf)),
  ],
}

export type TypeClass = keyof typeof CALLS
export const TYPE_CLASSES = Object.keys(CALLS) as TypeClass[]

/** `instance` is ours or fp-ts's, and `make` makes the collection that it is for. */
export const callMethods = (name: TypeClass, instance: object, make: Make): unknown =>
  CALLS[name](instance as never, make)
