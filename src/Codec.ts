/**
 * io-ts codecs for lists, diffs and histories. They are `Type`s of io-ts's main module, and do not work with its
 * `Decoder` module.
 *
 * - `decode` never throws, and reports each error with its item's position. Its time and memory follow the input's
 *   length, so it leaves out the errors past tens of thousands.
 * - `encode` never writes what its codec would not read back whole. It throws a `TypeError` that names the key.
 * - A recursive codec gives one error for input that contains itself or is too deep for the stack.
 *
 * @module
 */
import type { Ord } from 'fp-ts/Ord'
import type { ReadonlyNonEmptyArray } from 'fp-ts/ReadonlyNonEmptyArray'
import type * as t from 'io-ts'
import { checkMethod, checkOrder, isRecord } from './internal/check/arguments'
import { misuse } from './internal/check/misuse'
import { changesCodec, hunksCodec } from './internal/codec/changes'
import { itemsFormat, keysFormat, recordFormat, type Format } from './internal/codec/formats'
import { historyCodec, refusingAll } from './internal/codec/history'
import { listCodec } from './internal/codec/listCodec'
import { rulesOf } from './internal/codec/rules'
import { exactKey, sortedRecordCodec } from './internal/codec/sortedRecord'
import { stateStepping, UNSET } from './internal/codec/stateStepping'
import { steppingOf, type Stepping } from './internal/codec/stepping'
import { uniqueCodec } from './internal/codec/unique'
import type {
  WireChange,
  WireChanges,
  WireHistory,
  WireHunks,
  WireItems,
  WireStep,
} from './internal/codec/wire'
import { codeUnits, UNORDERED } from './internal/collation/collation'
import type { Change } from './internal/diff/sorted/change'
import type { Hunk } from './internal/diff/unsorted/hunk'
import type { AnyList, Sorted, Unsorted } from './internal/list/types'
import type { WireItem } from './internal/list/view'
import type { SortedRecord } from './internal/record/types'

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
): t.Type<Sorted<A>, O> => listCodec(name, 'Sorted', checkOrder(order, caller), format)

const unsortedCodec = <A, O>(name: string, format: Format<A, O>): t.Type<Unsorted<A>, O> =>
  listCodec(name, 'Unsorted', UNORDERED, format)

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
  sortedCodec('SortedKeys', keysFormat(), order, 'Codec.sortedKeys')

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
  /*#__PURE__*/ keysFormat(),
)

/**
 * A sorted list as an object. `is` and `encode` refuse a list that repeats a key, or has a value that is written
 * as `undefined`, since JSON would lose that item.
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
 * that are array indexes. `is` and `encode` refuse a list that an object would reorder, and any that
 * `sortedFromRecord` refuses.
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
 * the same string are an error too. It also reads the array of items that `JSON.stringify` writes of a record.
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
 * equality, once the items have decoded. `encode` refuses them too.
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
 * The result of `SortedRecord.diff`, with the JSON of `changes`. It checks each key, and refuses two items on one side.
 *
 * @complexity O(items)
 * @example
 * const Changes = Codec.recordChanges(t.keyof({ bolt: null, nut: null }), t.number)
 * assert.ok(E.isRight(Changes.decode([{ key: 'nut', before: [], after: [['nut', 1]] }])))
 * assert.ok(E.isLeft(Changes.decode([{ key: 'nail', before: [], after: [['nail', 1]] }])))
 * @since 2.0.0
 */
export const recordChanges = <K extends string, KeyOutput extends string, A, O>(
  key: t.Type<K, KeyOutput> | t.Type<K, KeyOutput, string>,
  value: t.Type<A, O>,
): t.Type<ReadonlyArray<Change<A, K>>, WireChanges<O>> => {
  const caller = 'Codec.recordChanges'
  const keys = exactKey(checkCodec(key as t.Type<K, KeyOutput>, caller, 'key'), `${caller}.encode`)
  // The cast is safe because every key has passed `key`.
  return changesCodec(checkCodec(value, caller), keys) as unknown as t.Type<
    ReadonlyArray<Change<A, K>>,
    WireChanges<O>
  >
}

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
 * One or more versions of a list, stored as the first and the changes to each next one. Decoded versions share their
 * unchanged parts, and each is one that the list codec accepts.
 *
 * Given an object of codecs, it stores versions of a whole state. A field that is no list is stored whole when it changes.
 *
 * - A value has changed unless it is the same by `Object.is`.
 * - A step that does not fit the version before it is an error that gives its position. Old values are not compared.
 * - `encode` throws a `TypeError` for a list in another order than its codec's, a list whose codec is not one of this
 *   module's, and a field that has no codec.
 *
 * @complexity O(n) for the first version, and O(changes × log n) for each later one that was made from the one before
 * @example
 * const History = Codec.history({ stock: Codec.sorted(t.number), sales: t.number })
 * const first = { stock: Sorted.fromRecord({ a: 1 }), sales: 0 }
 * const stored = History.encode([first, { ...first, sales: 1 }])
 * assert.deepStrictEqual(stored, { first: { stock: [['a', 1]], sales: 0 }, steps: [{ sales: 1 }] })
 * assert.deepStrictEqual(History.decode(stored), E.right([first, { ...first, sales: 1 }]))
 * @since 2.0.0
 */
export function history<L extends AnyList<unknown>, O>(
  codec: t.Type<L, O>,
): t.Type<ReadonlyNonEmptyArray<L>, WireHistory<O, WireStep<L, O>>>
/** Versions of a whole state. */
export function history<Fields extends t.Props>(
  fields: Fields,
): t.Type<
  ReadonlyNonEmptyArray<{ readonly [Name in keyof Fields]: t.TypeOf<Fields[Name]> }>,
  WireHistory<
    { readonly [Name in keyof Fields]: Exclude<t.OutputOf<Fields[Name]>, undefined> },
    { readonly [Name in keyof Fields]?: WireStep<t.TypeOf<Fields[Name]>, t.OutputOf<Fields[Name]>> }
  >
>
export function history(given: unknown): unknown {
  const caller = 'Codec.history'
  if (!isRecord(given)) throw misuse(caller, 'codec', 'a list codec, or an object of codecs', given)
  if (typeof given.validate === 'function') {
    const stepping = steppingOf(given as unknown as t.Type<unknown>)
    return historyCodec(rulesOf(given) ? stepping : refusingAll(stepping))
  }
  const fields = given as Readonly<Record<string, t.Type<unknown>>>
  for (const [name, codec] of Object.entries(fields)) checkCodec(codec, caller, `the field ${name}`)
  if (UNSET in fields) throw new TypeError(`${caller}: the wire format reserves the name ${UNSET}`)
  return historyCodec(stateStepping(fields) as Stepping)
}
