import fc from 'fast-check'
import * as t from 'io-ts'
import { PathReporter } from 'io-ts/PathReporter'
import { Codec, Order, Sorted, Unsorted } from 'fp-ts-string-list'
import type { AnyList } from 'fp-ts-string-list'
import { ORDERS } from '../support/arbitraries'
import { runs } from '../support/effort'
import { rightOf } from '../support/helpers'

test("unique names each repeated key once, by the list's equality", () => {
  const keys = ['b', 'a', 'B', 'a', 'a']
  const Tags = t.type({ tags: Codec.unique(Codec.sortedKeys(Order.caseInsensitive)) }, 'Post')
  expect(PathReporter.report(Tags.decode({ tags: keys }))).toEqual(
    ['a', 'B'].map((key) => `Repeated key "${key}" supplied to : Post/tags: SortedKeys`),
  )
  const codec = Codec.unique(Codec.unsortedKeys)
  expect([keys, [1]].map((input) => PathReporter.report(codec.decode(input)))).toEqual([
    [expect.stringContaining('Repeated key "a"')],
    [expect.stringContaining('Invalid value 1')],
  ])
  const list = rightOf(codec.decode(['b', 'B']))
  expect([codec.encode(list), [list, Unsorted.fromKeys(keys), keys].map(codec.is)]).toEqual([
    ['b', 'B'],
    [true, false, false],
  ])
})

const Null = new t.Type(
  'Null',
  t.undefined.is,
  () => t.success(undefined),
  () => null,
)

test('whatever `is` accepts survives a round trip', () => {
  const keys = fc.array(fc.constantFrom('a', 'A', 'b', '1', '2', '10'), { maxLength: 4 })
  const order = fc.constantFrom(...Object.values(ORDERS))
  fc.assert(
    fc.property(keys, order, order, (some, own, ofCodec) => {
      const plain = [
        Codec.sortedKeys(ofCodec),
        Codec.sortedFromRecord(Null, ofCodec),
        Codec.unsortedKeys,
        Codec.unsortedFromRecord(Null),
      ] as t.Type<AnyList<undefined>, unknown>[]
      for (const codec of [...plain, ...plain.map(Codec.unique)]) {
        for (const list of [Sorted.fromKeys(some, own), Unsorted.fromKeys(some)])
          if (codec.is(list)) expect(rightOf(codec.decode(codec.encode(list)))).toEqual(list)
      }
    }),
    runs(1000),
  )
  const Hosts = Codec.unique(Codec.sortedKeys(Order.caseInsensitive))
  expect([Sorted.fromKeys(['A', 'a']), Sorted.fromKeys(['A', 'b'])].map(Hosts.is)).toEqual([
    false,
    true,
  ])
})
