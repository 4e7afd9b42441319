import * as E from 'fp-ts/Either'
import * as O from 'fp-ts/Option'
import { Policy, Sorted } from 'fp-ts-string-list'
import { leftOf, MODULES } from '../support/helpers'
import { boom, decline, explode, logging, OK, OWNERS, stuck, THREW, useLog } from './fixtures'

const { log } = useLog()

describe.each(OWNERS)('%s', (_, { make, scoped, toError }, Effect) => {
  const { note, inside } = logging(Effect, log)

  describe.each(MODULES)('of a %s list', (_, L) => {
    test('ownInside: a record may be copied, and its resources go once, the last first', async () => {
      const owner = make(inside)(L.fromRecord({ db: { socks: [3, 4], used: 0 } }))()
      expect([await owner.modify(L.map((e) => ({ ...e, used: 1 })))(), log]).toEqual([OK, []])
      expect([await owner.close(), log]).toEqual([OK, [4, 3]])
    })

    test('ownInside: a placeholder may come and go, but a disposed resource may not', async () => {
      const owner = make(
        Policy.ownInside(
          O.match(
            () => [],
            (one: object) => [one],
          ),
          note,
        ),
      )(L.empty<O.Option<object>>())()
      const sock = {}
      for (const edit of [L.insert('a', O.none), L.insert('b', O.none), L.deleteAt('b')] as ((
        list: Sorted.Sorted<O.Option<object>>,
      ) => typeof list)[])
        expect(await owner.modify(edit)()).toEqual(OK)
      expect(await owner.adopt('a', O.some(sock), L.upsertAt)()).toEqual(OK)
      expect(await owner.modify(L.upsertAt<O.Option<object>>('a', O.none))()).toEqual(OK)
      expect([await owner.adopt('c', O.some(sock), L.insert)(), log]).toEqual([
        E.left([{ _tag: 'AlreadyDisposed', key: 'c' }]),
        [sock],
      ])
    })
  })

  test('ownInside goes with keys, with disown, and with a value that is changed in place', async () => {
    const [a, b] = [{ socks: [1, 'bad'] }, { socks: [1, 2] }]
    const owner = make({ ...inside, key: O.some(note) })(
      Sorted.fromRecord({ a, b, c: b, d: { socks: [4] } }),
    )()
    expect(await owner.disown(Sorted.deleteAt('d'))()).toEqual(E.right([['d', { socks: [4] }]]))
    b.socks = [7]
    expect([await owner.close(), log]).toEqual([E.left([stuck('a')]), ['c', 2, 'b', 1, 'a']])
    const plain = make(inside)(Sorted.fromRecord({ a: { socks: [1] }, b: { socks: [1, 2] } }))()
    expect(await plain.disown(Sorted.deleteAt('a'))()).toEqual(E.right([]))
  })

  test('a select that throws or gives no array changes nothing', async () => {
    const policy = Policy.ownInside(
      (n: number) => (n < 0 ? explode() : n === 0 ? (n as never) : [n]),
      note,
    )
    const list = Sorted.fromRecord({ a: 1 })
    const owner = make(policy)(list)()
    expect([
      await owner.modify(() => Sorted.fromRecord({ b: 2, c: -1 }))(),
      await owner.adopt('c', -1, decline)(),
      await owner.acquire('c', Effect.of(-1), decline)(),
      await scoped(policy)(Sorted.fromRecord({ a: -1 }))(() => Effect.of(0))(),
    ]).toEqual(Array(4).fill(THREW))
    expect(toError(leftOf(await owner.adopt('c', 0, Sorted.insert)())).message).toContain(
      'Policy.ownInside: the result of select must be an array, not a number',
    )
    expect(make(policy)(Sorted.fromRecord({ a: -1 }))).toThrow(boom)
    expect([owner.read() === list, await owner.close(), log]).toEqual([true, OK, [1]])
  })

  test('select is asked again when a value comes back', async () => {
    const entry = { socks: [3] }
    const owner = make(inside)(Sorted.fromRecord({ a: entry }))()
    await owner.modify(Sorted.clear)()
    entry.socks = [4]
    await owner.adopt('a', entry, Sorted.insert)()
    expect([await owner.close(), log]).toEqual([OK, [3, 4]])
  })
})
