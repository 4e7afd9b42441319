// `encode` never writes what its codec would not read back whole.
import fc from 'fast-check'
import * as E from 'fp-ts/Either'
import { eqStrict } from 'fp-ts/Eq'
import * as O from 'fp-ts/Option'
import * as t from 'io-ts'
import { NonEmptyString } from 'io-ts-types'
import { Codec, Order, Sorted, Unsorted } from 'fp-ts-string-list'
import type { AnyList } from 'fp-ts-string-list'
import { ORDERS, withPositions } from '../support/arbitraries'
import { runs } from '../support/effort'
import { rightOf } from '../support/helpers'

const Value = t.union([t.number, t.undefined])
const order = fc.constantFrom(...Object.values(ORDERS))
const items = fc.array(
  fc.tuple(
    fc.constantFrom('a', 'A', 'b', '', '1', '2', '10', '01', '__proto__'),
    fc.constantFrom(0, 1, 2, 3, undefined),
  ),
  { maxLength: 4 },
)

/** What comes back through JSON, or `none` if `encode` refuses. */
const through = <A>(codec: t.Type<A, unknown>, value: A): O.Option<A> => {
  const encoded = E.tryCatch(() => JSON.stringify(codec.encode(value)), E.toError)
  if (E.isRight(encoded)) return O.some(rightOf(codec.decode(JSON.parse(encoded.right))))
  expect(encoded.left.message).toMatch(/^\S.*\.encode: /)
  return O.none
}

test('every codec either throws, or gives JSON that decodes to the same items in its order', () => {
  const outcomes = new Set<string>()
  fc.assert(
    fc.property(items, items, order, order, (first, second, own, ofCodec) => {
      const plain = [
        [Codec.sorted(Value, ofCodec), ofCodec],
        [Codec.sortedKeys(ofCodec), ofCodec],
        [Codec.sortedFromRecord(Value, ofCodec), ofCodec],
        [Codec.sortedRecord(NonEmptyString, Value), Order.codeUnits],
        [Codec.unsorted(Value)],
        [Codec.unsortedKeys],
        [Codec.unsortedFromRecord(Value)],
      ] as [t.Type<AnyList<unknown>, unknown>, typeof own?][]
      for (const [one, sortsBy] of plain) {
        for (const codec of [one, Codec.unique(one)]) {
          const listOf = (all: typeof first, by = sortsBy) =>
            by ? Sorted.fromItems(all, by) : Unsorted.fromItems(all)
          const list = listOf(first, sortsBy && (sortsBy === ofCodec ? own : sortsBy))
          const back = through(codec, list)
          if (O.isSome(back))
            expect([...back.value]).toEqual([...listOf([...list] as typeof first)])
          const versions = [listOf(first), listOf(second)] as const
          const history = through(Codec.history(codec), versions)
          if (O.isSome(history))
            expect([history.value, history.value.every(codec.is)]).toEqual([versions, true])
          outcomes.add(`${codec === one} ${back._tag} ${history._tag}`)
        }
      }
      const changes = Sorted.diff<number | undefined>(eqStrict)(Sorted.fromItems(second))(
        Sorted.fromItems(first),
      )
      expect(through(Codec.changes(Value), changes)).toEqual(O.some(changes))
      const hunks = Unsorted.diff<number | undefined>(eqStrict)(Unsorted.fromItems(second))(
        Unsorted.fromItems(first),
      )
      expect(through(Codec.hunks(Value), hunks)).toEqual(O.some(hunks))
    }),
    runs(500),
  )
  for (const outcome of ['Some Some', 'Some None', 'None None'])
    expect([outcomes.has(`true ${outcome}`), outcomes.has(`false ${outcome}`)]).toEqual([
      true,
      true,
    ])
})

const cookies = Sorted.fromItems([
  ['cookie', 'a'],
  ['cookie', 'b'],
])

test.each<[t.Any, unknown, RegExp]>([
  [Codec.sortedFromRecord(t.string), cookies, /"cookie" repeats.*Codec\.sorted /],
  [Codec.sortedRecord(t.string, t.string), cookies, /"cookie" repeats.*Codec\.sorted /],
  [
    Codec.unsortedFromRecord(t.string),
    Sorted.toUnsorted(cookies),
    /"cookie" repeats.*Codec\.unsorted /,
  ],
  [
    Codec.unsortedFromRecord(t.number),
    Unsorted.fromItems([
      ['z', 1],
      ['404', 2],
    ]),
    /move the key "404".*Codec\.unsorted /,
  ],
  [Codec.unique(Codec.sorted(t.string)), cookies, /"cookie" repeats.*without Codec\.unique/],
  [
    Codec.unique(t.recursion('Own', () => Codec.sortedKeys(Order.caseInsensitive))),
    Sorted.fromKeys(['A', 'B', 'a']),
    /"a" repeats/,
  ],
  [Codec.sortedFromRecord(Value), Sorted.fromKeys(['a']), /leave out "a".*use null/],
  [Codec.sortedKeys(), cookies, /value of "cookie" would be lost/],
  [Codec.changes(t.number), [{ key: 'a', before: [], after: [] }], /"a" has no item/],
])('the error names the key, and what to use (%#)', (codec, value, message) => {
  expect(() => codec.encode(value) as unknown).toThrow(TypeError)
  expect(() => codec.encode(value) as unknown).toThrow(message)
})

test('an object keeps keys that only start with a digit, and numbers that come first and in order', () => {
  const codec = Codec.unsortedFromRecord(t.number)
  const list = Unsorted.fromItems(withPositions(['4', '10', 'z', '1st', '01']))
  expect(through(codec, list)).toEqual(O.some(list))
})
