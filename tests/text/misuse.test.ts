import * as N from 'fp-ts/number'
import * as O from 'fp-ts/Option'
import { Sorted, Text } from 'fp-ts-string-list'

const list = Sorted.singleton('a', 1)
const trace = (sink: unknown, show: unknown) => () => {
  Text.trace(sink as never, show as never)(list)()
}

test.each([
  ['Text.print: S must be a Show, not undefined', () => Text.print(undefined as never)(list)],
  ['Text.print: S must be a Show, not a function', () => Text.print(String as never)(list)],
  ['Text.trace: S must be a Show, not null', trace(O.none, null)],
  ['Text.trace: sink must be an Option of a function, not undefined', trace(undefined, N.Show)],
  ['Text.trace: sink must be an Option of a function, not a function', trace(String, N.Show)],
  ["Text.trace: the sink's value must be a function, not null", trace(O.some(null), N.Show)],
  ["Text.trace: the sink's result must be an IO, not a string", trace(O.some(String), N.Show)],
])('%s', (message, call) => {
  expect(call).toThrow(new TypeError(message))
})
