import { isLeft, type Either } from 'fp-ts/Either'
import type { Option } from 'fp-ts/Option'
import type { Separated } from 'fp-ts/Separated'
import { checkEither, checkOption } from '../check/results'
import type { List } from '../list/list'
import type { ItemPredicate, ListKind } from '../list/types'
import { filter as filterTree } from '../tree/filter'
import { collect } from '../tree/fold'
import { revise } from '../tree/transform'
import { ABSENT, orAbsent } from '../tree/updaters'

// Callbacks get exactly the arguments that their types name, and are called once an item.

export const filter = <K extends ListKind, A>(
  list: List<K, A>,
  predicate: ItemPredicate<A>,
): List<K, A> =>
  list.withTree(filterTree(list.tree, (key, value) => predicate(key, value), list.collation.layout))

export const partition = <K extends ListKind, A>(
  list: List<K, A>,
  predicate: ItemPredicate<A>,
): Separated<List<K, A>, List<K, A>> => {
  const sides = collect(list.tree, (key, value) => (predicate(key, value) ? 'right' : 'left'))
  const side = (which: 'left' | 'right'): List<K, A> =>
    list.withTree(filterTree(list.tree, (_k, _v, i) => sides[i] === which, list.collation.layout))
  return { left: side('left'), right: side('right') }
}

/** Gives each item the value at its position, or drops it. */
export const refill = <K extends ListKind, B>(
  list: List<K, unknown>,
  values: readonly (B | typeof ABSENT)[],
): List<K, B> =>
  list.withTree(revise<unknown, B>(list.tree, (_k, _v, i) => values[i], list.collation.layout))

export const filterMap = <K extends ListKind, A, B>(
  list: List<K, A>,
  f: (key: string, value: A) => Option<B>,
  caller: string,
  argument?: string,
): List<K, B> =>
  list.withTree(
    revise<A, B>(
      list.tree,
      (key, value) => orAbsent(checkOption(f(key, value), caller, argument)),
      list.collation.layout,
    ),
  )

export const compact = <K extends ListKind, A>(
  list: List<K, Option<A>>,
  caller: string,
): List<K, A> => filterMap(list, (_, value) => value, caller, 'each value')

/** Sends each item to the side that the `Either` at its position names. */
export const splitBySide = <K extends ListKind, B, C>(
  list: List<K, unknown>,
  sides: readonly Either<B, C>[],
): Separated<List<K, B>, List<K, C>> => ({
  left: refill<K, B>(
    list,
    sides.map((side) => (isLeft(side) ? side.left : ABSENT)),
  ),
  right: refill<K, C>(
    list,
    sides.map((side) => (isLeft(side) ? ABSENT : side.right)),
  ),
})

export const partitionMap = <K extends ListKind, A, B, C>(
  list: List<K, A>,
  f: (key: string, value: A) => Either<B, C>,
  caller: string,
  argument?: string,
): Separated<List<K, B>, List<K, C>> =>
  splitBySide(
    list,
    collect(list.tree, (key, value) => checkEither(f(key, value), caller, argument)),
  )

export const separate = <K extends ListKind, A, B>(
  list: List<K, Either<A, B>>,
  caller: string,
): Separated<List<K, A>, List<K, B>> =>
  partitionMap(list, (_, value) => value, caller, 'each value')
