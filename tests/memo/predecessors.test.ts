// Which earlier list a step works from.
import { Sorted } from 'fp-ts-string-list'
import { predecessors } from '../../src/internal/memo/predecessors'
import { LOAD_WIDTH, MAX_WIDTH } from '../../src/internal/tree/tuning'
import { spiedCalls } from '../support/helpers'
import { inside } from '../support/invariants'
import { keyOf, numbers, type Numbers } from './fixtures'

const SIZE = MAX_WIDTH * 200

/** Gives a function that shows a list under a name, and tells its predecessor's name and whether that is a version. */
const start = () => {
  const withPredecessor = predecessors<string>()
  return (name: string, list: Numbers) => {
    let found: [string | undefined, boolean] | undefined
    withPredecessor(inside(list).tree, (...given) => ((found = given), name))
    return found
  }
}

test('two lists that take turns each find their own last version, while they grow and shrink', () => {
  const show = start()
  const lists = [numbers(MAX_WIDTH * 30), numbers(MAX_WIDTH * 30)]
  expect(lists.map((list, i) => show(`${i}`, list))).toEqual([
    [undefined, false],
    ['0', false],
  ])
  const keys = Array.from({ length: SIZE }, (_, i) => `z${keyOf(i)}`)
  const strays = [
    ...keys.map((key) => Sorted.upsertAt(key, 0)),
    ...keys.map((key) => Sorted.deleteAt(key)<number>),
  ].flatMap((edit) =>
    lists.flatMap((list, i) =>
      show(`${i}`, (lists[i] = edit(list)))?.join() === `${i},true` ? [] : i,
    ),
  )
  expect(strays).toEqual([])
})

test('a version is found from a few of its leaves', () => {
  const show = start()
  const list = numbers(SIZE)
  show('first', list)
  const edited = Sorted.upsertAt(keyOf(0), -1)(list)
  expect(spiedCalls(jest.spyOn(Set.prototype, 'add'), () => show('next', edited))).toBeLessThan(9)
})

test('a new list works from the latest of those that it overlaps, not from the last list', () => {
  const list = numbers(SIZE)
  const halves = { left: Sorted.takeLeft(SIZE / 2)(list), right: Sorted.dropLeft(SIZE / 2)(list) }
  for (const names of [['left', 'right'] as const, ['right', 'left'] as const]) {
    const show = start()
    for (const name of names) show(name, halves[name])
    show('unrelated', numbers(SIZE))
    expect(show('whole', list)).toEqual([names[1], false])
  }
})

test('a short list works from a last list of one leaf, not from a longer one that it overlaps', () => {
  const show = start()
  const list = numbers(LOAD_WIDTH * 4)
  show('whole', list)
  show('small', numbers(LOAD_WIDTH))
  expect(show('grown', Sorted.takeLeft(LOAD_WIDTH * 2 - 1)(list))?.[0]).toBe('small')
})

test('a list of a like size is lent each time, and a much larger one only once', () => {
  const lentTwice = (size: number) => {
    const show = start()
    const large = numbers(SIZE)
    return [1, 2].map(() => (show('large', large), show('other', numbers(size))?.[0]))
  }
  expect([lentTwice(SIZE / 4), lentTwice(SIZE / 5)]).toEqual([
    ['large', 'large'],
    ['large', undefined],
  ])
})

test('in a chain of lists that each overlap the one before, the sixth frees the fifth', () => {
  const list = numbers(SIZE * 5)
  const chain = Array.from({ length: 6 }, (_, i) =>
    Sorted.takeLeft(SIZE)(Sorted.dropLeft(SIZE * 0.7 * i)(list)),
  )
  const isKnownAfterNext = (position: number) => {
    const show = start()
    for (const one of chain.slice(0, position + 2)) show('first', one)
    return show('again', chain[position])?.[1]
  }
  expect([3, 4].map(isKnownAfterNext)).toEqual([true, false])
})
