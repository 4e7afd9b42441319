import type {
  Applicative,
  Applicative1,
  Applicative2,
  Applicative2C,
  Applicative3,
  Applicative3C,
  Applicative4,
} from 'fp-ts/Applicative'
import type { Either } from 'fp-ts/Either'
import type { HKT, Kind, Kind2, Kind3, Kind4, URIS, URIS2, URIS3, URIS4 } from 'fp-ts/HKT'
import type { Option } from 'fp-ts/Option'
import type { Separated } from 'fp-ts/Separated'
import * as effects from '../internal/anyList/traverse'
import { overloaded } from '../internal/anyList/traverse'
import { RECORD } from '../internal/record/instances'
import type { SortedRecord } from '../internal/record/types'

// fp-ts needs one signature for each arity of applicative. Its own would lose the key type.

/**
 * Gives each value to an effect, and collects the results under their keys. A sequential applicative runs the effects in key order.
 *
 * @complexity O(n) calls of the applicative, nested O(log n) deep
 * @example
 * const stock = SortedRecord.fromRecord({ bolt: 5, nut: 1 })
 * assert.deepStrictEqual(pipe(stock, SortedRecord.traverse(O.Applicative)((count) => O.some(-count)), O.map(SortedRecord.values)), O.some([-5, -1]))
 * @since 1.0.0
 * @category traversing
 */
export const traverse: {
  <F extends URIS4>(
    F: Applicative4<F>,
  ): <S, R, E, A, B>(
    f: (value: A) => Kind4<F, S, R, E, B>,
  ) => <K extends string>(record: SortedRecord<K, A>) => Kind4<F, S, R, E, SortedRecord<K, B>>
  <F extends URIS3>(
    F: Applicative3<F>,
  ): <R, E, A, B>(
    f: (value: A) => Kind3<F, R, E, B>,
  ) => <K extends string>(record: SortedRecord<K, A>) => Kind3<F, R, E, SortedRecord<K, B>>
  <F extends URIS3, E>(
    F: Applicative3C<F, E>,
  ): <R, A, B>(
    f: (value: A) => Kind3<F, R, E, B>,
  ) => <K extends string>(record: SortedRecord<K, A>) => Kind3<F, R, E, SortedRecord<K, B>>
  <F extends URIS2>(
    F: Applicative2<F>,
  ): <E, A, B>(
    f: (value: A) => Kind2<F, E, B>,
  ) => <K extends string>(record: SortedRecord<K, A>) => Kind2<F, E, SortedRecord<K, B>>
  <F extends URIS2, E>(
    F: Applicative2C<F, E>,
  ): <A, B>(
    f: (value: A) => Kind2<F, E, B>,
  ) => <K extends string>(record: SortedRecord<K, A>) => Kind2<F, E, SortedRecord<K, B>>
  <F extends URIS>(
    F: Applicative1<F>,
  ): <A, B>(
    f: (value: A) => Kind<F, B>,
  ) => <K extends string>(record: SortedRecord<K, A>) => Kind<F, SortedRecord<K, B>>
  <F>(
    F: Applicative<F>,
  ): <A, B>(
    f: (value: A) => HKT<F, B>,
  ) => <K extends string>(record: SortedRecord<K, A>) => HKT<F, SortedRecord<K, B>>
} = /*#__PURE__*/ overloaded(/*#__PURE__*/ effects.traverse(RECORD))

/**
 * Like `traverse`, but `f` gets the key first.
 *
 * @complexity O(n) calls of the applicative, nested O(log n) deep
 * @example
 * const stock = SortedRecord.fromRecord({ bolt: 5, nut: 1 })
 * assert.deepStrictEqual(pipe(stock, SortedRecord.traverseWithIndex(O.Applicative)((part) => O.some(part.length)), O.map(SortedRecord.values)), O.some([4, 3]))
 * @since 1.0.0
 * @category traversing
 */
export const traverseWithIndex: {
  <F extends URIS4>(
    F: Applicative4<F>,
  ): <K extends string, S, R, E, A, B>(
    f: (key: K, value: A) => Kind4<F, S, R, E, B>,
  ) => <Key extends string>(
    record: SortedRecord<Key, A> & SortedRecord<K, A>,
  ) => Kind4<F, S, R, E, SortedRecord<Key, B>>
  <F extends URIS3>(
    F: Applicative3<F>,
  ): <K extends string, R, E, A, B>(
    f: (key: K, value: A) => Kind3<F, R, E, B>,
  ) => <Key extends string>(
    record: SortedRecord<Key, A> & SortedRecord<K, A>,
  ) => Kind3<F, R, E, SortedRecord<Key, B>>
  <F extends URIS3, E>(
    F: Applicative3C<F, E>,
  ): <K extends string, R, A, B>(
    f: (key: K, value: A) => Kind3<F, R, E, B>,
  ) => <Key extends string>(
    record: SortedRecord<Key, A> & SortedRecord<K, A>,
  ) => Kind3<F, R, E, SortedRecord<Key, B>>
  <F extends URIS2>(
    F: Applicative2<F>,
  ): <K extends string, E, A, B>(
    f: (key: K, value: A) => Kind2<F, E, B>,
  ) => <Key extends string>(
    record: SortedRecord<Key, A> & SortedRecord<K, A>,
  ) => Kind2<F, E, SortedRecord<Key, B>>
  <F extends URIS2, E>(
    F: Applicative2C<F, E>,
  ): <K extends string, A, B>(
    f: (key: K, value: A) => Kind2<F, E, B>,
  ) => <Key extends string>(
    record: SortedRecord<Key, A> & SortedRecord<K, A>,
  ) => Kind2<F, E, SortedRecord<Key, B>>
  <F extends URIS>(
    F: Applicative1<F>,
  ): <K extends string, A, B>(
    f: (key: K, value: A) => Kind<F, B>,
  ) => <Key extends string>(
    record: SortedRecord<Key, A> & SortedRecord<K, A>,
  ) => Kind<F, SortedRecord<Key, B>>
  <F>(
    F: Applicative<F>,
  ): <K extends string, A, B>(
    f: (key: K, value: A) => HKT<F, B>,
  ) => <Key extends string>(
    record: SortedRecord<Key, A> & SortedRecord<K, A>,
  ) => HKT<F, SortedRecord<Key, B>>
} = /*#__PURE__*/ overloaded(/*#__PURE__*/ effects.traverseWithIndex(RECORD))

/**
 * Runs a record of effects, and collects the results under their keys.
 *
 * @complexity O(n) calls of the applicative, nested O(log n) deep
 * @example
 * assert.deepStrictEqual(pipe(SortedRecord.singleton('a', O.some(1)), SortedRecord.sequence(O.Applicative), O.map(SortedRecord.toRecord)), O.some({ a: 1 }))
 * @since 1.0.0
 * @category traversing
 */
export const sequence: {
  <F extends URIS4>(
    F: Applicative4<F>,
  ): <K extends string, S, R, E, A>(
    record: SortedRecord<K, Kind4<F, S, R, E, A>>,
  ) => Kind4<F, S, R, E, SortedRecord<K, A>>
  <F extends URIS3>(
    F: Applicative3<F>,
  ): <K extends string, R, E, A>(
    record: SortedRecord<K, Kind3<F, R, E, A>>,
  ) => Kind3<F, R, E, SortedRecord<K, A>>
  <F extends URIS3, E>(
    F: Applicative3C<F, E>,
  ): <K extends string, R, A>(
    record: SortedRecord<K, Kind3<F, R, E, A>>,
  ) => Kind3<F, R, E, SortedRecord<K, A>>
  <F extends URIS2>(
    F: Applicative2<F>,
  ): <K extends string, E, A>(
    record: SortedRecord<K, Kind2<F, E, A>>,
  ) => Kind2<F, E, SortedRecord<K, A>>
  <F extends URIS2, E>(
    F: Applicative2C<F, E>,
  ): <K extends string, A>(
    record: SortedRecord<K, Kind2<F, E, A>>,
  ) => Kind2<F, E, SortedRecord<K, A>>
  <F extends URIS>(
    F: Applicative1<F>,
  ): <K extends string, A>(record: SortedRecord<K, Kind<F, A>>) => Kind<F, SortedRecord<K, A>>
  <F>(
    F: Applicative<F>,
  ): <K extends string, A>(record: SortedRecord<K, HKT<F, A>>) => HKT<F, SortedRecord<K, A>>
} = /*#__PURE__*/ overloaded(/*#__PURE__*/ effects.sequence(RECORD))

/**
 * Like `filterMap`, with an effect for each value.
 *
 * @complexity O(n) calls of the applicative, nested O(log n) deep
 * @example
 * const stock = SortedRecord.fromRecord({ bolt: 5, nut: 1 })
 * const plenty = (count: number) => IO.of(count > 3 ? O.some(count) : O.none)
 * assert.deepStrictEqual(SortedRecord.keys(pipe(stock, SortedRecord.wither(IO.Applicative)(plenty))()), ['bolt'])
 * @since 1.0.0
 * @category traversing
 */
export const wither: {
  <F extends URIS4>(
    F: Applicative4<F>,
  ): <S, R, E, A, B>(
    f: (value: A) => Kind4<F, S, R, E, Option<B>>,
  ) => <K extends string>(record: SortedRecord<K, A>) => Kind4<F, S, R, E, SortedRecord<K, B>>
  <F extends URIS3>(
    F: Applicative3<F>,
  ): <R, E, A, B>(
    f: (value: A) => Kind3<F, R, E, Option<B>>,
  ) => <K extends string>(record: SortedRecord<K, A>) => Kind3<F, R, E, SortedRecord<K, B>>
  <F extends URIS3, E>(
    F: Applicative3C<F, E>,
  ): <R, A, B>(
    f: (value: A) => Kind3<F, R, E, Option<B>>,
  ) => <K extends string>(record: SortedRecord<K, A>) => Kind3<F, R, E, SortedRecord<K, B>>
  <F extends URIS2>(
    F: Applicative2<F>,
  ): <E, A, B>(
    f: (value: A) => Kind2<F, E, Option<B>>,
  ) => <K extends string>(record: SortedRecord<K, A>) => Kind2<F, E, SortedRecord<K, B>>
  <F extends URIS2, E>(
    F: Applicative2C<F, E>,
  ): <A, B>(
    f: (value: A) => Kind2<F, E, Option<B>>,
  ) => <K extends string>(record: SortedRecord<K, A>) => Kind2<F, E, SortedRecord<K, B>>
  <F extends URIS>(
    F: Applicative1<F>,
  ): <A, B>(
    f: (value: A) => Kind<F, Option<B>>,
  ) => <K extends string>(record: SortedRecord<K, A>) => Kind<F, SortedRecord<K, B>>
  <F>(
    F: Applicative<F>,
  ): <A, B>(
    f: (value: A) => HKT<F, Option<B>>,
  ) => <K extends string>(record: SortedRecord<K, A>) => HKT<F, SortedRecord<K, B>>
} = /*#__PURE__*/ overloaded(/*#__PURE__*/ effects.wither(RECORD))

/**
 * Like `partitionMap`, with an effect for each value.
 *
 * @complexity O(n) calls of the applicative, nested O(log n) deep
 * @example
 * const stock = SortedRecord.fromRecord({ bolt: 5, nut: 1 })
 * const side = (count: number) => IO.of(count > 3 ? E.right(count) : E.left('low'))
 * assert.deepStrictEqual(SortedRecord.keys(pipe(stock, SortedRecord.wilt(IO.Applicative)(side))().left), ['nut'])
 * @since 1.0.0
 * @category traversing
 */
export const wilt: {
  <F extends URIS4>(
    F: Applicative4<F>,
  ): <S, R, E, A, B, C>(
    f: (value: A) => Kind4<F, S, R, E, Either<B, C>>,
  ) => <K extends string>(
    record: SortedRecord<K, A>,
  ) => Kind4<F, S, R, E, Separated<SortedRecord<K, B>, SortedRecord<K, C>>>
  <F extends URIS3>(
    F: Applicative3<F>,
  ): <R, E, A, B, C>(
    f: (value: A) => Kind3<F, R, E, Either<B, C>>,
  ) => <K extends string>(
    record: SortedRecord<K, A>,
  ) => Kind3<F, R, E, Separated<SortedRecord<K, B>, SortedRecord<K, C>>>
  <F extends URIS3, E>(
    F: Applicative3C<F, E>,
  ): <R, A, B, C>(
    f: (value: A) => Kind3<F, R, E, Either<B, C>>,
  ) => <K extends string>(
    record: SortedRecord<K, A>,
  ) => Kind3<F, R, E, Separated<SortedRecord<K, B>, SortedRecord<K, C>>>
  <F extends URIS2>(
    F: Applicative2<F>,
  ): <E, A, B, C>(
    f: (value: A) => Kind2<F, E, Either<B, C>>,
  ) => <K extends string>(
    record: SortedRecord<K, A>,
  ) => Kind2<F, E, Separated<SortedRecord<K, B>, SortedRecord<K, C>>>
  <F extends URIS2, E>(
    F: Applicative2C<F, E>,
  ): <A, B, C>(
    f: (value: A) => Kind2<F, E, Either<B, C>>,
  ) => <K extends string>(
    record: SortedRecord<K, A>,
  ) => Kind2<F, E, Separated<SortedRecord<K, B>, SortedRecord<K, C>>>
  <F extends URIS>(
    F: Applicative1<F>,
  ): <A, B, C>(
    f: (value: A) => Kind<F, Either<B, C>>,
  ) => <K extends string>(
    record: SortedRecord<K, A>,
  ) => Kind<F, Separated<SortedRecord<K, B>, SortedRecord<K, C>>>
  <F>(
    F: Applicative<F>,
  ): <A, B, C>(
    f: (value: A) => HKT<F, Either<B, C>>,
  ) => <K extends string>(
    record: SortedRecord<K, A>,
  ) => HKT<F, Separated<SortedRecord<K, B>, SortedRecord<K, C>>>
} = /*#__PURE__*/ overloaded(/*#__PURE__*/ effects.wilt(RECORD))
