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
