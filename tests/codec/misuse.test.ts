import * as t from 'io-ts'
import * as D from 'io-ts/Decoder'
import { Codec } from 'fp-ts-string-list'

test.each([
  ['sorted', 'value'],
  ['unsorted', 'value'],
  ['sortedFromRecord', 'value'],
  ['unsortedFromRecord', 'value'],
  ['changes', 'value'],
  ['unique', 'codec'],
] as const)('%s names its %s if that is missing or a Decoder', (name, argument) => {
  const make = Codec[name] as (codec: unknown) => unknown
  const start = `Codec.${name}: ${argument} must be an io-ts Type, such as t.number, not`
  expect(() => make(undefined)).toThrow(new TypeError(`${start} undefined`))
  expect(() => make(null)).toThrow(new TypeError(`${start} null`))
  expect(() => make(D.number)).toThrow(new TypeError(`${start} an object`))
})

test.each([
  ['changes', 'Changes'],
  ['hunks', 'Hunks'],
] as const)('encoding what are no %s names the codec', (name, type) => {
  const { encode } = Codec[name](t.number)
  expect(() => encode(undefined as never)).toThrow(
    new TypeError(`${type}<number>.encode: ${name} must be a collection of ${name}, not undefined`),
  )
  expect(() => encode([null] as never)).toThrow(`${type}<number>.encode: ${name}[0] must be a`)
})
