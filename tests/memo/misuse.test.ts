import * as N from 'fp-ts/number'
import { fromCompare } from 'fp-ts/Ord'
import { Memo, Sorted } from 'fp-ts-string-list'
import type { Item } from 'fp-ts-string-list'
import { MAX_WIDTH } from '../../src/internal/tree/tuning'
import { byValue, keyOf, numbers } from './fixtures'

const missing = undefined as never
const one = () => 1

test.each<[string, () => unknown]>([
  ['Memo.foldMap: M must be a Monoid', () => Memo.foldMap<number>(missing)(one)],
  ['Memo.foldMap: f must be a function', () => Memo.foldMap(N.MonoidSum)(missing)],
  ['Memo.foldMapWithIndex: M must be a Monoid', () => Memo.foldMapWithIndex<number>(missing)(one)],
  ['Memo.foldMapWithIndex: f must be', () => Memo.foldMapWithIndex(N.MonoidSum)(missing)],
  ['Memo.map: f must be a function', () => Memo.map(missing)],
  ['Memo.mapWithIndex: f must be a function', () => Memo.mapWithIndex(missing)],
  ['Memo.filter: predicate must be a function', () => Memo.filter(missing)],
  ['Memo.top: order must be an Ord of items', () => Memo.top(missing)],
  ['Memo.sortBy: order must be an Ord of items', () => Memo.sortBy(missing)],
  [
    'Memo.sortBy: list must be a Sorted list, not an Unsorted',
    () => Memo.sortBy(byValue)(Sorted.toUnsorted(numbers(1)) as never),
  ],
  ['Memo.indexBy: f must be a function', () => Memo.indexBy(missing)],
  ['Memo.indexBy: order must be an Ord<string>', () => Memo.indexBy(String, null as never)],
  [
    'Memo.indexBy: the result of f must be a string or an array of strings, not a number, at the key "k0000000"',
    () => Memo.indexBy(one as never)(numbers(1)),
  ],
  [
    'Memo.indexBy: each element of the result of f must be a string, not undefined, at the key "k0000000"',
    () => Memo.indexBy(() => [missing])(numbers(1)),
  ],
  ['Memo.join: f must be a function', () => Memo.join(missing)],
  ['Memo.join: other must be a Sorted list', () => Memo.join(one)(missing)],
  [
    'Memo.join: lookup was called after the function had returned',
    () => Sorted.values(Memo.join((_, lookup) => lookup)(numbers(1))(numbers(1)))[0]('a'),
  ],
  ['Memo.stable: f must be a function', () => Memo.stable(missing)],
  ['Memo.findByTotal: M must be a Monoid', () => Memo.findByTotal<number>(missing)(one)],
  ['Memo.findByTotal: f must be a function', () => Memo.findByTotal(N.MonoidSum)(missing)],
  ['Memo.findByTotal: predicate must be', () => Memo.findByTotal(N.MonoidSum)(one)(missing)],
])('%s', (message, call) => {
  expect(call).toThrow(TypeError)
  expect(call).toThrow(message)
})

/** Each step, with `onCall` run inside its callback. */
const stepsWith = (
  onCall: () => void,
): Record<string, (list: Sorted.Sorted<number>) => unknown> => {
  const value = (n: number) => {
    onCall()
    return n
  }
  return {
    foldMap: Memo.foldMap(N.MonoidSum)(value),
    foldMapWithIndex: Memo.foldMapWithIndex(N.MonoidSum)((_, n: number) => value(n)),
    map: Memo.map(value),
    mapWithIndex: Memo.mapWithIndex((_, n: number) => value(n)),
    filter: Memo.filter((_, n: number) => value(n) % 2 === 0),
    top: Memo.top(fromCompare<Item<number>>((a, b) => byValue.compare(a, [b[0], value(b[1])])))(9),
    sortBy: Memo.sortBy(
      fromCompare<Item<number>>((a, b) => byValue.compare(a, [b[0], value(b[1])])),
    ),
    indexBy: Memo.indexBy((_, n: number) => String(value(n) % 3)),
    join: Memo.join((n: number, lookup) => [lookup(keyOf(n)), value(n)])(numbers(9)),
    stable: Memo.stable(Sorted.map(value)),
    findByTotal: Memo.findByTotal(N.MonoidSum)((_, n: number) => value(n))((sum) => sum > 30),
  }
}

const plain = stepsWith(() => undefined)

describe.each(Object.keys(plain))('%s', (name) => {
  const list = numbers(MAX_WIDTH * 4, (i) => (i * 7) % 11)
  const edited = Sorted.upsertAt(keyOf(1), 20)(list)

  test('refuses what is not a list', () => {
    expect(() => plain[name]([] as never)).toThrow(
      new RegExp(`^Memo.${name}: list must be a Sorted (or an Unsorted )?list, not an array$`),
    )
  })

  test('is usable after a callback throws, whichever call that was', () => {
    for (let failing = 0, threw = true; threw; failing += Math.ceil(MAX_WIDTH ** 2 / 200)) {
      let calls = 0
      const step = stepsWith(() => {
        if (calls++ === failing) throw new Error('failed')
      })[name]
      const results = [list, edited].map((version) => {
        try {
          return step(version)
        } catch {
          return step(version)
        }
      })
      expect(JSON.stringify(results)).toBe(JSON.stringify([list, edited].map(plain[name])))
      threw = calls > failing
    }
  })
})

test('a step may call itself on a nested list', () => {
  type Tree = number | Sorted.Sorted<Tree>
  const size: (list: Sorted.Sorted<Tree>) => number = Memo.foldMap(N.MonoidSum)((tree: Tree) =>
    typeof tree === 'number' ? tree : size(tree),
  )
  expect(size(Sorted.fromRecord<Tree>({ a: 1, b: numbers(5), c: 100 }))).toBe(111)
})

test('top is right when its order calls the step, on the same list or on another version', () => {
  const list = numbers(MAX_WIDTH * 6, (i) => (i * 7919) % 101)
  const expected = Memo.top(byValue)(Infinity)(list)
  for (const inner of [list, Sorted.upsertAt(keyOf(0), 50)(list)]) {
    for (let reentry = 0; reentry < MAX_WIDTH * 12; reentry += Math.ceil(MAX_WIDTH / 8)) {
      let calls = 0
      const top = Memo.top(
        fromCompare<Item<number>>((a, b) => {
          if (calls++ === reentry) top(7)(inner)
          return byValue.compare(a, b)
        }),
      )
      expect(top(9)(list).join()).toBe(expected.slice(0, 9).join())
      expect(top(Infinity)(list).join()).toBe(expected.join())
    }
  }
})
