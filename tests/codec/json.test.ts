// The codecs behind io-ts-types' `JsonFromString`.
import * as N from 'fp-ts/number'
import * as t from 'io-ts'
import { JsonFromString } from 'io-ts-types'
import { Codec, Sorted, Unsorted } from 'fp-ts-string-list'
import { rightOf } from '../support/helpers'

const roundTrip = <A>(codec: t.Type<A, string, string>, value: A, text: string) => {
  expect(codec.encode(value)).toBe(text)
  expect(rightOf(codec.decode(text))).toEqual(value)
}

test('every codec writes and reads a JSON string', () => {
  const sorted = Sorted.fromRecord({ b: 2, a: 1 })
  const unsorted = Unsorted.fromRecord({ b: 2, a: 1 })
  roundTrip(JsonFromString.pipe(Codec.sorted(t.number)), sorted, '[["a",1],["b",2]]')
  roundTrip(
    JsonFromString.pipe(Codec.unique(Codec.unsorted(t.number))),
    unsorted,
    '[["b",2],["a",1]]',
  )
  roundTrip(JsonFromString.pipe(Codec.sorted(t.undefined)), Sorted.fromKeys(['a']), '[["a"]]')
  roundTrip(JsonFromString.pipe(Codec.sortedKeys()), Sorted.fromKeys(['a']), '["a"]')
  roundTrip(JsonFromString.pipe(Codec.unsortedKeys), Unsorted.fromKeys(['a']), '["a"]')
  roundTrip(JsonFromString.pipe(Codec.sortedFromRecord(t.number)), sorted, '{"a":1,"b":2}')
  roundTrip(JsonFromString.pipe(Codec.unsortedFromRecord(t.number)), unsorted, '{"b":2,"a":1}')
  roundTrip(
    JsonFromString.pipe(Codec.changes(t.number)),
    Sorted.diff(N.Eq)(sorted)(Sorted.singleton('a', 1)),
    '[{"key":"b","before":[],"after":[["b",2]]}]',
  )
})
