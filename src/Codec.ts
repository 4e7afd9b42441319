/**
 * io-ts codecs for lists. Decoding never throws, and reports every error with its item's position.
 * They are `Type`s of io-ts's main module, and do not work with its `Decoder` module.
 *
 * If a recursive codec meets input that contains itself or is too deep for the stack, decoding stops
 * with that one error, and `is` gives `false`.
 *
 * io-ts's `union` chooses the member to encode with by `is`. So its `encode` throws on a sorted list
 * in another order than the codec's, on a repeated key where a codec allows none, and on keys that an
 * object would reorder.
 *
 * @module
 */
import type { Eq } from 'fp-ts/Eq'
import type { Ord } from 'fp-ts/Ord'
import type { ReadonlyNonEmptyArray } from 'fp-ts/ReadonlyNonEmptyArray'
import type * as t from 'io-ts'
import { changesCodec, hunksCodec } from './internal/codec/changes'
import { itemsFormat, keysFormat, recordFormat } from './internal/codec/formats'
import type { Format } from './internal/codec/formats'
import { historyCodec, sortedStepping, unsortedStepping } from './internal/codec/history'
import { listCodec } from './internal/codec/listCodec'
import { sortedRecordCodec } from './internal/codec/sortedRecord'
import { uniqueCodec } from './internal/codec/unique'
import type {
  WireChange,
  WireChanges,
  WireHistory,
  WireHunks,
  WireItems,
} from './internal/codec/wire'
import type { Change } from './internal/sortedTree/pairs/change'
import { codeUnits } from './internal/collation/collation'
import { equalsOf } from './internal/common/callbacks'
import { sortedList, unsortedList } from './internal/common/convert'
import { checkMethod, checkOrder } from './internal/list/guard'
import type { AnyList, Sorted, Unsorted } from './internal/list/types'
import type { WireItem } from './internal/list/view'
import type { SortedRecord } from './internal/record/types'
import type { Hunk } from './internal/unsorted/hunk'

export type { WireChange, WireChanges, WireHistory, WireHunks, WireItem, WireItems }

const checkCodec = <C extends Pick<t.Any, 'name' | 'validate'>>(
  codec: C,
  caller: string,
  argument = 'value',
): C => checkMethod(codec, 'validate', caller, argument, 'an io-ts Type, such as t.number')

const sortedCodec = <A, O>(
  name: string,
  format: Format<A, O>,
  order: Ord<string>,
  caller: string,
): t.Type<Sorted<A>, O> => {
  const collation = checkOrder(order, caller)
  return listCodec<'Sorted', A, O, Sorted<A>>(
    name,
    'Sorted',
    format,
    (columns) => sortedList(columns, collation),
    (keys) => keys.every((key, i) => i === 0 || order.compare(keys[i - 1], key) <= 0),
  )
}

const unsortedCodec = <A, O>(name: string, format: Format<A, O>): t.Type<Unsorted<A>, O> =>
  listCodec<'Unsorted', A, O, Unsorted<A>>(name, 'Unsorted', format, unsortedList, () => true)

/**
 * A sorted list in the wire format, which is also what `JSON.stringify` writes. The format does not hold the
 * order, so decoding sorts the items, stably. `is` accepts a list only if its items are in the codec's order.
 *
 * @complexity O(n log n) to decode, O(n) if the items are in order; O(n) to encode
 * @example
 * const decoded = Codec.sorted(t.number).decode(JSON.parse('[["b", 2], ["a", 1]]'))
 * assert.deepStrictEqual(pipe(decoded, E.map(Sorted.keys)), E.right(['a', 'b']))
 * @since 0.1.0
 */
export const sorted = <A, O>(
  value: t.Type<A, O>,
  order: Ord<string> = codeUnits,
): t.Type<Sorted<A>, WireItems<O>> =>
  sortedCodec(
    `Sorted<${checkCodec(value, 'Codec.sorted').name}>`,
    itemsFormat(value),
    order,
    'Codec.sorted',
  )

/**
 * An unsorted list in the wire format, which is also what `JSON.stringify` writes.
 *
 * @complexity O(n)
 * @example
 * const codec = Codec.unsorted(t.union([t.null, t.undefined]))
 * const list = Unsorted.fromRecord({ a: null, b: undefined })
 * assert.deepStrictEqual(codec.encode(list), [['a', null], ['b']])
 * @since 0.1.0
 */
export const unsorted = <A, O>(value: t.Type<A, O>): t.Type<Unsorted<A>, WireItems<O>> =>
  unsortedCodec(`Unsorted<${checkCodec(value, 'Codec.unsorted').name}>`, itemsFormat(value))

/**
 * A sorted list without values, as an array of strings. Decoding sorts them.
 *
 * @complexity O(n log n) to decode, O(n) if the keys are in order; O(n) to encode
 * @example
 * const decoded = Codec.sortedKeys(Order.natural).decode(['v10', 'v9'])
 * assert.deepStrictEqual(pipe(decoded, E.map(Sorted.keys)), E.right(['v9', 'v10']))
 * @since 0.1.0
 */
export const sortedKeys = (order: Ord<string> = codeUnits): t.Type<Sorted, ReadonlyArray<string>> =>
  sortedCodec('SortedKeys', keysFormat, order, 'Codec.sortedKeys')

/**
 * An unsorted list without values, as an array of strings.
 *
 * @complexity O(n)
 * @example
 * assert.deepStrictEqual(Codec.unsortedKeys.encode(Text.lines('b\na')), ['b', 'a'])
 * @since 0.1.0
 */
export const unsortedKeys: t.Type<Unsorted, ReadonlyArray<string>> = /*#__PURE__*/ unsortedCodec(
  'UnsortedKeys',
  keysFormat,
)

/**
 * A sorted list as an object. An object cannot hold a key twice, so `is` refuses such a list and
 * `encode` would keep only the key's first value. JSON leaves out a property that is `undefined`.
 *
 * @complexity O(n log n) to decode; O(n) to encode
 * @example
 * const decoded = Codec.sortedFromRecord(t.number).decode({ b: 2, a: 1 })
 * assert.deepStrictEqual(pipe(decoded, E.map(Sorted.values)), E.right([1, 2]))
 * @since 0.1.0
 */
export const sortedFromRecord = <A, O>(
  value: t.Type<A, O>,
  order: Ord<string> = codeUnits,
): t.Type<Sorted<A>, Readonly<Record<string, O>>> =>
  sortedCodec(
    `SortedFromRecord<${checkCodec(value, 'Codec.sortedFromRecord').name}>`,
    recordFormat(value),
    order,
    'Codec.sortedFromRecord',
  )

/**
 * An unsorted list as an object, in the order of its properties, which JavaScript begins with those
 * that are array indexes. `is` refuses a list that an object would reorder, or that repeats a key.
 *
 * @complexity O(n)
 * @example
 * const decoded = Codec.unsortedFromRecord(t.number).decode({ b: 2, a: 1 })
 * assert.deepStrictEqual(pipe(decoded, E.map(Unsorted.keys)), E.right(['b', 'a']))
 * @since 0.2.0
 */
export const unsortedFromRecord = <A, O>(
  value: t.Type<A, O>,
): t.Type<Unsorted<A>, Readonly<Record<string, O>>> =>
  unsortedCodec(
    `UnsortedFromRecord<${checkCodec(value, 'Codec.unsortedFromRecord').name}>`,
    recordFormat(value),
  )

/**
 * A `SortedRecord` as a JSON object, in place of `t.record(key, value)`. `key` is a codec between strings, such as a
 * brand. A key that fails it is an error that names the key, where `t.record` drops the key. Two keys that decode to
 * the same string are an error too.
 *
 * @complexity O(n log n) to decode; O(n) to encode
 * @example
 * const Stock = Codec.sortedRecord(t.keyof({ bolt: null, nut: null }), t.number)
 * assert.deepStrictEqual(pipe(Stock.decode({ nut: 2 }), E.map(Stock.encode)), E.right({ nut: 2 }))
 * assert.ok(E.isLeft(Stock.decode({ nail: 2 })))
 * @since 1.0.0
 */
export const sortedRecord = <K extends string, KeyOutput extends string, A, O>(
  key: t.Type<K, KeyOutput> | t.Type<K, KeyOutput, string>,
  value: t.Type<A, O>,
): t.Type<SortedRecord<K, A>, Readonly<Record<string, O>>> =>
  sortedRecordCodec(
    // Keys are strings, so a codec that decodes only strings will do.
    checkCodec(key as t.Type<K, KeyOutput>, 'Codec.sortedRecord', 'key'),
    checkCodec(value, 'Codec.sortedRecord'),
  )

/**
 * Makes a list codec refuse repeated keys, with an error that names each. Keys are compared by the list's own
 * equality, once the items have decoded.
 *
 * @complexity O(n), besides the codec
 * @example
 * const hosts = Codec.unique(Codec.sortedKeys(Order.caseInsensitive))
 * const errors = pipe(hosts.decode(['a', 'A']), E.mapLeft((all) => all.map(({ message }) => message)))
 * assert.deepStrictEqual(errors, E.left(['Repeated key "A" supplied to : SortedKeys']))
 * @since 0.2.0
 */
export const unique = <L extends AnyList<unknown>, O, I>(codec: t.Type<L, O, I>): t.Type<L, O, I> =>
  uniqueCodec(checkCodec(codec, 'Codec.unique', 'codec'))

/**
 * The result of `Sorted.diff`, with its items in the wire format. The tags are not written, since the items imply
 * them.
 *
 * @complexity O(items)
 * @example
 * const changes = Sorted.diff(N.Eq)(Sorted.singleton('a', 1))(Sorted.empty())
 * assert.deepStrictEqual(Codec.changes(t.number).encode(changes), [{ key: 'a', before: [], after: [['a', 1]] }])
 * @since 0.2.0
 */
export const changes = <A, O>(
  value: t.Type<A, O>,
): t.Type<ReadonlyArray<Change<A>>, WireChanges<O>> =>
  changesCodec(checkCodec(value, 'Codec.changes'))

/**
 * The result of `Unsorted.diff`, with its items in the wire format, and `null` for a neighbour that is `none`.
 *
 * @complexity O(items)
 * @example
 * const hunks = Unsorted.diff(N.Eq)(Unsorted.fromRecord({ a: 0, b: 1 }))(Unsorted.fromRecord({ a: 0 }))
 * const [{ position, previous, next, after }] = Codec.hunks(t.number).encode(hunks)
 * assert.deepStrictEqual([position, previous, next, after], [1, 'a', null, [['b', 1]]])
 * @since 0.3.0
 */
export const hunks = <A, O>(value: t.Type<A, O>): t.Type<ReadonlyArray<Hunk<A>>, WireHunks<O>> =>
  hunksCodec(checkCodec(value, 'Codec.hunks'))

/**
 * One or more versions of a sorted list, stored as the first and the changes to each next one. The `Eq` tells
 * `encode` which values changed. Decoded versions share their unchanged parts, so they take little memory, and
 * `diff` is quick on them.
 *
 * Decoding checks the keys of each step against the version before it, but not the old values. A step that
 * does not fit is an error that gives its position.
 *
 * @complexity O(n) for the first version, and O(changes × log n) for each later one that was made from the one before
 * @example
 * const History = Codec.sortedHistory(t.number, N.Eq)
 * const first = Sorted.fromRecord({ a: 1 })
 * const stored = History.encode([first, pipe(first, Sorted.insert('b', 2))])
 * assert.deepStrictEqual(stored, { first: [['a', 1]], steps: [[{ key: 'b', before: [], after: [['b', 2]] }]] })
 * assert.deepStrictEqual(pipe(History.decode(stored), E.map((all) => all.map(Sorted.keys))), E.right([['a'], ['a', 'b']]))
 * @since 0.3.0
 */
export const sortedHistory = <A, O>(
  value: t.Type<A, O>,
  E: Eq<A>,
  order: Ord<string> = codeUnits,
): t.Type<ReadonlyNonEmptyArray<Sorted<A>>, WireHistory<O, WireChanges<O>>> => {
  const caller = 'Codec.sortedHistory'
  const name = `SortedHistory<${checkCodec(value, caller).name}>`
  const stepping = sortedStepping(equalsOf(E, caller), checkOrder(order, caller))
  return historyCodec(name, sorted(value, order), changesCodec(value), stepping)
}

/**
 * Like `sortedHistory`, for versions of an unsorted list. The steps are hunks, and each must fit at its own
 * position.
 *
 * @complexity O(n) for the first version, and O(changes × log n) for each later one that was made from the one before
 * @example
 * const History = Codec.unsortedHistory(t.number, N.Eq)
 * const first = Unsorted.fromRecord({ b: 1, a: 2 })
 * const json = JSON.stringify(History.encode([first, Unsorted.reverse(first)]))
 * assert.deepStrictEqual(pipe(History.decode(JSON.parse(json)), E.map((all) => all.map(Unsorted.keys))), E.right([['b', 'a'], ['a', 'b']]))
 * @since 0.3.0
 */
export const unsortedHistory = <A, O>(
  value: t.Type<A, O>,
  E: Eq<A>,
): t.Type<ReadonlyNonEmptyArray<Unsorted<A>>, WireHistory<O, WireHunks<O>>> => {
  const caller = 'Codec.unsortedHistory'
  const name = `UnsortedHistory<${checkCodec(value, caller).name}>`
  return historyCodec(
    name,
    unsorted(value),
    hunksCodec(value),
    unsortedStepping(equalsOf(E, caller)),
  )
}
