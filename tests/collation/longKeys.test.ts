import { Order, Sorted } from 'fp-ts-string-list'

test('the form of a long key is worked out once for many searches, and is then forgotten', async () => {
  const long = 'k'.repeat(5000)
  const form = jest.fn((key: string) => key.toUpperCase())
  const list = Sorted.fromKeys([long, 'z'], Order.by(form))
  const callsAfterSearches = () => {
    for (let i = 0; i < 20; i++) Sorted.has(`a${i}`)(list)
    return form.mock.calls.filter(([key]) => key === long).length
  }
  expect(callsAfterSearches()).toBe(1)
  await Promise.resolve()
  expect(callsAfterSearches()).toBe(2)
})

test.each([31, 32, 33, 5000])('natural skips %i zeros in each number of a key', (count) => {
  const zeros = '0'.repeat(count)
  const keys = ['0a3', `${zeros}2a${zeros}09`, '2a10', `${zeros}2a${zeros}11`, '3', `${zeros}10`]
  expect(keys.toReversed().sort(Order.natural.compare)).toEqual(keys)
})
