import * as t from 'io-ts'
import { PathReporter } from 'io-ts/PathReporter'
import { Codec, Order, Unsorted } from 'fp-ts-string-list'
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
