import * as O from 'fp-ts/Option'
import { Unsorted } from 'fp-ts-string-list'
import { numbered } from '../support/arbitraries'
import { someOf } from '../support/helpers'
import { indexOfList } from '../support/invariants'

type Step = (list: Unsorted.Unsorted) => O.Option<Unsorted.Unsorted>

const list = Unsorted.fromKeys(Array.from('abcda'))

test.each<[Step, string | undefined]>([
  [Unsorted.move('a', { before: 'd' }), 'bcada'],
  [Unsorted.move('a', { after: 'd' }), 'bcdaa'],
  [Unsorted.move('d', { before: 'a' }), 'dabca'],
  [Unsorted.move('d', { after: 'a' }), 'adbca'],
  [Unsorted.move('b', 4), 'acdab'],
  [Unsorted.move('b', 5), undefined],
  [Unsorted.move('b', -1), undefined],
  [Unsorted.move('x', 0), undefined],
  [Unsorted.move('x', { after: 'a' }), undefined],
  [Unsorted.move('a', { after: 'x' }), undefined],
  [Unsorted.moveNth(4, 0), 'aabcd'],
  [Unsorted.moveNth(5, 0), undefined],
  [Unsorted.moveNth(0, 0.5), undefined],
  [Unsorted.insertBefore('a', 'b'), 'babcda'],
  [Unsorted.insertAfter('a', 'x'), 'axbcda'],
  [Unsorted.insertAfter('x', 'y'), undefined],
  [Unsorted.renameKey('a', 'x'), 'xbcda'],
  [Unsorted.renameKey('b', 'a'), undefined],
  [Unsorted.renameKey('x', 'y'), undefined],
])('step %# gives the keys that the docs say', (step, keys) => {
  expect(
    O.toUndefined(O.map((next: Unsorted.Unsorted) => Unsorted.keys(next).join(''))(step(list))),
  ).toBe(keys)
})

test('a step that changes nothing gives the same list', () => {
  const steps: Step[] = [
    Unsorted.move('b', 1),
    Unsorted.move('b', { before: 'b' }),
    Unsorted.move('b', { after: 'b' }),
    Unsorted.move('b', { before: 'c' }),
    Unsorted.move('b', { after: 'a' }),
    Unsorted.renameKey('a', 'a'),
  ]
  for (const step of steps) expect(someOf(step(list))).toBe(list)
  const twins = Unsorted.fromKeys(['a', 'a'])
  expect(someOf(Unsorted.moveNth(0, 1)(twins))).toBe(twins)
})

test('each keeps the index exact', () => {
  const [first, second] = numbered(2)
  const indexed = Unsorted.indexed(Unsorted.fromKeys(numbered(100)))
  const steps: Step[] = [
    Unsorted.move(first, { after: second }),
    Unsorted.moveNth(0, 99),
    Unsorted.renameKey(first, 'x'),
    Unsorted.insertBefore(second, 'x'),
  ]
  expect(steps.map((step) => indexOfList(someOf(step(indexed)))?.entries)).toEqual([
    100, 100, 100, 101,
  ])
})

test.each([null, 'a', {}, { before: 1 }, { after: 1 }, { before: 'a', after: 'b' }])(
  '%j is no destination',
  (to) => {
    expect(() => Unsorted.move('a', to as never)(list)).toThrow(
      'Unsorted.move: to must be a position, { before: key } or { after: key }, not ',
    )
  },
)

test('a new key must be a string', () => {
  expect(() => Unsorted.renameKey('a', 1 as never)(list)).toThrow(
    'Unsorted.renameKey: to must be a string',
  )
  for (const fn of ['insertBefore', 'insertAfter'] as const)
    expect(() => Unsorted[fn]('a', 1 as never)(list)).toThrow(
      `Unsorted.${fn}: key must be a string`,
    )
})
