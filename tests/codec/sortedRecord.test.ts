import { readFileSync } from 'node:fs'
import * as t from 'io-ts'
import { PathReporter } from 'io-ts/PathReporter'
import { NonEmptyString, NumberFromString } from 'io-ts-types'
import { Codec, Order, Sorted, SortedRecord } from 'fp-ts-string-list'
import { rightOf } from '../support/helpers'

const Counts = Codec.sortedRecord(NonEmptyString, NumberFromString)

/** It decodes by lowering a key, and encodes by raising it. */
const Caseless = new t.Type<string, string>(
  'Caseless',
  t.string.is,
  (input) => t.success(String(input).toLowerCase()),
  (key) => key.toUpperCase(),
)

test('it reads and writes what t.record does, __proto__ too', () => {
  const json = '{"10":"1","__proto__":"2","a":"3"}'
  const record = rightOf(Counts.decode(JSON.parse(json)))
  expect(SortedRecord.values(record)).toEqual([1, 2, 3])
  expect(JSON.stringify(Counts.encode(record))).toBe(json)
})

test('each bad key and each bad value is an error that names the key', () => {
  const name = 'SortedRecord<NonEmptyString, NumberFromString>'
  expect(PathReporter.report(Counts.decode({ '': 'x', a: 'y', b: '1' }))).toEqual([
    `Invalid key "" (it is no NonEmptyString) supplied to : ${name}`,
    `Invalid value "x" supplied to : ${name}/: NumberFromString`,
    `Invalid value "y" supplied to : ${name}/a: NumberFromString`,
  ])
  expect([[1], null, new Map()].map((input) => Counts.decode(input)._tag)).toEqual([
    'Left',
    'Left',
    'Left',
  ])
})

test('it reads the items that JSON.stringify writes, and refuses a bad or a repeated key there', () => {
  const codec = Codec.sortedRecord(NonEmptyString, t.number)
  const stored = readFileSync('tests/fixtures/wire-v1/record-items.json', 'utf8').trim()
  expect(JSON.stringify(rightOf(codec.decode(JSON.parse(stored))))).toBe(stored)
  expect(
    PathReporter.report(
      codec.decode([
        ['', 1],
        ['a', 1],
        ['a', 2],
        [3, 3],
      ]),
    ),
  ).toEqual(
    ['Invalid key ""', 'Repeated key "a"', 'Invalid value 3'].map(
      (text) => expect.stringContaining(text) as string,
    ),
  )
})

test('keys go through their codec, and two that decode to one are an error', () => {
  const codec = Codec.sortedRecord(Caseless, t.number)
  const record = rightOf(codec.decode({ B: 1, a: 2 }))
  expect([SortedRecord.keys(record), codec.encode(record)]).toEqual([['a', 'b'], { A: 2, B: 1 }])
  expect(PathReporter.report(codec.decode({ Host: 1, HOST: 2 }))).toEqual([
    expect.stringMatching(/^Keys "Host" and "HOST", which decode to the same key, supplied to/),
  ])
})

test('`is` accepts only what survives a round trip', () => {
  const { is } = Codec.sortedRecord(Caseless, t.undefined)
  const others = [
    Sorted.fromKeys(['A']),
    Sorted.fromKeys(['a', 'a']),
    Sorted.fromKeys(['a'], Order.bytes),
    Sorted.singleton('a', 1),
    { a: undefined },
  ]
  expect([is(Sorted.fromKeys(['a', 'b'])), others.some(is)]).toEqual([true, false])
  expect(Counts.is(Sorted.singleton('', 1))).toBe(false)
})
