import type { Applicative, Applicative4 } from 'fp-ts/Applicative'
import type { Either } from 'fp-ts/Either'
import type { HKT, Kind, Kind4, URIS, URIS4 } from 'fp-ts/HKT'
import type { Option } from 'fp-ts/Option'
import type { Separated } from 'fp-ts/Separated'
import type { PipeableTraverse1, Sequence1 } from 'fp-ts/Traversable'
import type { PipeableTraverseWithIndex1 } from 'fp-ts/TraversableWithIndex'
import type { PipeableWilt1, PipeableWither1 } from 'fp-ts/Witherable'
import { checkFunction, checkMethod } from '../check/arguments'
import type { ListType } from '../check/lists'
import { checkEither, checkOption } from '../check/results'
import type { List } from '../list/list'
import type { AnyList, ListKind } from '../list/types'
import { collect } from '../tree/fold'
import { orAbsent } from '../tree/updaters'
import { refill, splitBySide } from './filters'
import { map } from './mapping'

/**
 * Gives the results of the effects, in order. They are joined in halves, so that the depth
 * of nested effects is logarithmic, and in immutable pairs, so that an effect can run twice.
 */
const sequenceAll = <F, B>(F: Applicative<F>, effects: readonly HKT<F, B>[]): HKT<F, B[]> => {
  const pair = (left: unknown) => (right: unknown) => [left, right]
  const joined = (from: number, to: number): HKT<F, unknown> => {
    if (to - from === 1) return effects[from]
    const middle = (from + to) >>> 1
    return F.ap(F.map(joined(from, middle), pair), joined(middle, to))
  }
  // The span says what `part` is: a result if it is one long, and a pair otherwise.
  const flatten = (results: B[], part: unknown, from: number, to: number): B[] => {
    if (to - from === 1) {
      results.push(part as B)
      return results
    }
    const middle = (from + to) >>> 1
    const [left, right] = part as readonly unknown[]
    return flatten(flatten(results, left, from, middle), right, middle, to)
  }
  const count = effects.length
  return count === 0 ? F.of([]) : F.map(joined(0, count), (all) => flatten([], all, 0, count))
}

/** Makes a traversal out of the way that its results become lists. */
const traversal =
  <B>(
    finish: (list: List<ListKind, unknown>, results: readonly B[], caller: string) => unknown,
    takesKey: boolean,
  ) =>
  (type: ListType, name: string) =>
  <F>(F: Applicative<F>) =>
  (f: (...item: unknown[]) => HKT<F, B>) =>
  (given: AnyList<unknown>): HKT<F, unknown> => {
    const caller = `${type.name}.${name}`
    const list = type.unwrap(given, caller)
    for (const method of ['of', 'map', 'ap'] as const)
      checkMethod(F, method, caller, 'F', 'an Applicative')
    checkFunction(f, caller)
    const effects = collect(list.tree, takesKey ? f : (_, value) => f(value))
    return F.map(sequenceAll(F, effects), (results) => finish(list, results, caller))
  }

const withValues = (list: List<ListKind, unknown>, values: readonly unknown[]): unknown => {
  let position = 0
  return map(list, () => values[position++])
}

const EFFECT = 'the result of each effect'

const withSomes = (
  list: List<ListKind, unknown>,
  values: readonly Option<unknown>[],
  caller: string,
): unknown =>
  refill(
    list,
    values.map((value) => orAbsent(checkOption(value, caller, EFFECT))),
  )

const bySides = (
  list: List<ListKind, unknown>,
  sides: readonly Either<unknown, unknown>[],
  caller: string,
): unknown =>
  splitBySide(
    list,
    sides.map((side) => checkEither(side, caller, EFFECT)),
  )

/** fp-ts encodes higher kinds by overloads that no one function can be checked against. */
export const overloaded = <T>(implementation: unknown): T => implementation as T

export const traverse = <T extends URIS>(type: ListType): Traverse<T> =>
  overloaded(traversal(withValues, false)(type, 'traverse'))

export const traverseWithIndex = <T extends URIS>(type: ListType): TraverseWithIndex<T> =>
  overloaded(traversal(withValues, true)(type, 'traverseWithIndex'))

export const sequence = <T extends URIS>(type: ListType): Sequence1<T> =>
  overloaded(<F>(F: Applicative<F>) =>
    traversal(withValues, false)(type, 'sequence')(F)((effect) => effect as HKT<F, unknown>),
  )

export const wither = <T extends URIS>(type: ListType): Wither<T> =>
  overloaded(traversal(withSomes, false)(type, 'wither'))

export const wilt = <T extends URIS>(type: ListType): Wilt<T> =>
  overloaded(traversal(bySides, false)(type, 'wilt'))

// fp-ts's own pipeable signatures stop at three type parameters, which leaves out
// StateReaderTaskEither.

/**
 * `traverse`, for an applicative of any arity.
 *
 * @since 0.1.0
 */
export interface Traverse<T extends URIS> extends PipeableTraverse1<T> {
  <F extends URIS4>(
    F: Applicative4<F>,
  ): <A, S, R, E, B>(
    f: (value: A) => Kind4<F, S, R, E, B>,
  ) => (list: Kind<T, A>) => Kind4<F, S, R, E, Kind<T, B>>
}

/**
 * `traverseWithIndex`, for an applicative of any arity.
 *
 * @since 0.1.0
 */
export interface TraverseWithIndex<T extends URIS> extends PipeableTraverseWithIndex1<T, string> {
  <F extends URIS4>(
    F: Applicative4<F>,
  ): <A, S, R, E, B>(
    f: (key: string, value: A) => Kind4<F, S, R, E, B>,
  ) => (list: Kind<T, A>) => Kind4<F, S, R, E, Kind<T, B>>
}

/**
 * `wither`, for an applicative of any arity.
 *
 * @since 0.1.0
 */
export interface Wither<T extends URIS> extends PipeableWither1<T> {
  <F extends URIS4>(
    F: Applicative4<F>,
  ): <A, S, R, E, B>(
    f: (value: A) => Kind4<F, S, R, E, Option<B>>,
  ) => (list: Kind<T, A>) => Kind4<F, S, R, E, Kind<T, B>>
}

/**
 * `wilt`, for an applicative of any arity.
 *
 * @since 0.1.0
 */
export interface Wilt<T extends URIS> extends PipeableWilt1<T> {
  <F extends URIS4>(
    F: Applicative4<F>,
  ): <A, S, R, E, B, C>(
    f: (value: A) => Kind4<F, S, R, E, Either<B, C>>,
  ) => (list: Kind<T, A>) => Kind4<F, S, R, E, Separated<Kind<T, B>, Kind<T, C>>>
}
