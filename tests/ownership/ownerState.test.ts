// `modify`, `adopt`, `disown` and `close`.
import * as E from 'fp-ts/Either'
import { Order, Sorted } from 'fp-ts-string-list'
import { abc, boom, CLOSED, explode, logging, OK, OWNERS, useLog } from './fixtures'

const { log, taken } = useLog()

describe.each(OWNERS)('%s', (name, { make }, Effect) => {
  const { values, both } = logging(Effect, log)

  test('adopt disposes of an item that is declined or whose add throws', async () => {
    const owner = make(both)(abc())()
    expect([await owner.adopt('a', 9, Sorted.insert)(), taken()]).toEqual([OK, [9]])
    expect([await owner.adopt('a', 1, Sorted.insert)(), taken()]).toEqual([OK, []])
    expect([await owner.adopt('z', 9, explode)(), taken()]).toEqual([
      E.left([{ _tag: 'Threw', cause: boom }]),
      [9, 'z'],
    ])
    expect([await owner.adopt('a', 9, Sorted.upsertAt)(), taken()]).toEqual([OK, [1]])
  })

  test('a closed owner is empty, and refuses everything', async () => {
    const owner = make(values)(Sorted.fromItems(abc(), Order.natural))()
    const f = jest.fn(explode)
    expect([await owner.close(), await owner.close(), taken()]).toEqual([OK, OK, [3, 2, 1]])
    expect([
      await owner.modify(f)(),
      await owner.disown(f)(),
      await owner.adoptMany([], f)(),
      await owner.retain(),
    ]).toEqual(Array(4).fill(CLOSED))
    expect([Sorted.size(owner.read()), log, f.mock.calls]).toEqual([0, [], []])
    expect(Sorted.getOrder(owner.read())).toBe(Order.natural)
  })

  test('a function that closes its owner changes nothing more', async () => {
    const owner = make(values)(Sorted.empty<unknown>())()
    const result = await owner.adopt(
      'a',
      1,
      (key, value) => (void owner.close(), Sorted.insert(key, value)),
    )()
    expect([result, Sorted.size(owner.read()), log]).toEqual([
      E.left([{ _tag: 'ArrivedAfterClose', key: 'a' }]),
      0,
      [1],
    ])
  })

  test('a function that changes its own owner is refused, and the inner change stands', async () => {
    const owner = make(values)(abc())()
    const result = await owner.modify((list) => (void owner.modify(Sorted.deleteAt('a'))(), list))()
    const cause = new TypeError(`${name}.modify: the function must not change its own owner`)
    await owner.close()
    expect([result, log]).toEqual([E.left([{ _tag: 'Threw', cause }]), [1, 3, 2]])
  })

  test('adopt with a key that is not a string disposes of the value only', async () => {
    const cause = new TypeError(`${name}.adopt: key must be a string, not a number`)
    expect([await make(both)(abc())().adopt(7 as never, 9, Sorted.insert)(), log]).toEqual([
      E.left([{ _tag: 'Threw', cause }]),
      [9],
    ])
  })

  test('a function that throws or gives the wrong thing leaves the list unchanged', async () => {
    const list = abc()
    const owner = make(values)(list)()
    expect(await owner.disown(explode)()).toEqual(E.left([{ _tag: 'Threw', cause: boom }]))
    const cause = new TypeError(
      `${name}.modify: the function's result must be a Sorted list, not an Unsorted list`,
    )
    expect(await owner.modify(Sorted.toUnsorted as never)()).toEqual(
      E.left([{ _tag: 'Threw', cause }]),
    )
    expect([owner.read() === list, log]).toEqual([true, []])
  })
})
