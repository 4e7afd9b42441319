import * as E from 'fp-ts/Either'
import * as O from 'fp-ts/Option'
import * as TE from 'fp-ts/TaskEither'
import { Policy, Sorted } from 'fp-ts-string-list'
import { leftOf, MODULES, rightOf, someOf } from '../support/helpers'
import {
  abc,
  boom,
  CLOSED,
  decline,
  explode,
  logging,
  OK,
  OWNERS,
  stuck,
  THREW,
  useLog,
} from './fixtures'

const { log, taken } = useLog()

describe.each(OWNERS)('%s', (_, { make, withLease, toError }, Effect) => {
  const { note, values } = logging(Effect, log)

  describe.each(MODULES)('of a %s list', (_, L) => {
    test('an item lease keeps that item alone, even past close', async () => {
      const owner = make(Policy.ownBoth(note, note))(L.fromRecord({ a: 1, b: 2 }))()
      expect(await owner.retainAt('z')()).toEqual(E.right(O.none))
      const lease = someOf(rightOf(await owner.retainAt('a')()))
      expect([await owner.close(), taken()]).toEqual([OK, [2, 'b']])
      expect([await lease.release(), taken()]).toEqual([OK, [1, 'a']])
      expect([await owner.retainAt('a')(), await owner.acquire('a', explode, explode)()]).toEqual([
        CLOSED,
        CLOSED,
      ])
    })
  })

  test('a lease keeps its version past close', async () => {
    const list = abc()
    const owner = make(values)(list)()
    const lease = rightOf(await owner.retain())
    await owner.adopt('d', 4, Sorted.insert)()
    await owner.close()
    expect([lease.list === list, taken()]).toEqual([true, [4]])
    expect([await lease.release(), await lease.release(), taken()]).toEqual([OK, OK, [3, 2, 1]])
  })

  test('withLease releases whatever happens, and reports use first', async () => {
    const run = (use: () => TE.TaskEither<string, string>) => {
      const owner = make(values)(Sorted.fromRecord<unknown>({ a: 1, b: 'bad' }))()
      return withLease(owner.retain)(() => (void owner.close(), use()))()
    }
    expect(await run(() => Effect.of('done'))).toEqual(E.left([stuck('b')]))
    expect(await run(() => Effect.left('no'))).toEqual(
      E.left([{ _tag: 'UseFailed', error: 'no' }, stuck('b')]),
    )
    expect(await run(explode)).toEqual(E.left([{ _tag: 'Threw', cause: boom }, stuck('b')]))
    expect(log).toEqual([1, 1, 1])
    const owner = make(values)(Sorted.empty<number>())()
    const take = owner.acquire('a', Effect.of(5), decline)
    expect([await withLease(take)(({ value }) => Effect.of(value))(), log.at(-1)]).toEqual([
      E.right(5),
      5,
    ])
    await owner.close()
    expect([await withLease(take)(explode)(), await withLease(explode)(explode)()]).toEqual([
      CLOSED,
      THREW,
    ])
    expect(toError(leftOf(await withLease(() => 1 as never)(explode)())).message).toContain(
      'The result of take',
    )
  })
})
