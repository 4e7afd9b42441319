import * as IOE from 'fp-ts/IOEither'
import * as TE from 'fp-ts/TaskEither'
import { Policy, Sorted, TaskOwner } from 'fp-ts-string-list'
import { Disposer } from '../../src/internal/ownership/disposer'
import { ResourceTracker } from '../../src/internal/ownership/resourceTracker'
import { runSync } from '../../src/internal/ownership/steps'
import { numbered, withPositions } from '../support/arbitraries'
import { testInFull } from '../support/effort'
import { leftOf } from '../support/helpers'
import { abc, boom, explode, logging, OK, OWNERS, useLog } from './fixtures'

const { log } = useLog()

describe.each(OWNERS)('%s', (_, { make }, Effect) => {
  const { note, values, both } = logging(Effect, log)

  test('disposes last item first, its value before its key, and only when the effect runs', async () => {
    const owner = make(both)(abc())()
    const effect = owner.modify(Sorted.takeLeft(1))
    expect([Sorted.size(owner.read()), log]).toEqual([3, []])
    expect([await effect(), log]).toEqual([OK, [3, 'c', 2, 'b']])
  })

  test('failing disposers do not stop the others, and the change stands', async () => {
    const onValue = (n: unknown) =>
      n === 3 ? explode() : n === 2 ? Effect.left('stuck') : Effect.fromIO(explode)
    const owner = make(
      Policy.ownBoth((key) => (key === 'b' ? Effect.left('busy') : note(key)), onValue),
    )(abc())()
    expect(leftOf(await owner.modify(Sorted.clear)())).toEqual([
      { _tag: 'Threw', cause: boom, key: 'c' },
      { _tag: 'DisposeFailed', part: 'value', key: 'b', error: 'stuck' },
      { _tag: 'DisposeFailed', part: 'key', key: 'b', error: 'busy' },
      { _tag: 'Threw', cause: boom, key: 'a' },
    ])
    expect([Sorted.size(owner.read()), log]).toEqual([0, ['c', 'a']])
  })

  test('a disposer that gives no Either is reported', async () => {
    const owner = make(Policy.ownKeys(() => () => undefined as never))(Sorted.fromKeys(['a']))()
    expect(leftOf(await owner.close())).toMatchObject([
      {
        _tag: 'Threw',
        key: 'a',
        cause: {
          message: expect.stringContaining("A disposer's result must be an IOEither") as string,
        },
      },
    ])
  })

  test('a primitive that comes back before its turn is disposed of once, later', async () => {
    const policy = Policy.ownValues((n: unknown): TE.TaskEither<unknown, unknown> =>
      log.push(n) === 1 ? owner.adopt('a', 1, Sorted.insert) : Effect.of(0),
    )
    const owner: TaskOwner.TaskOwner<unknown, Sorted.Sorted<unknown>> = make(policy)(abc())()
    await owner.modify(Sorted.clear)()
    expect(log).toEqual([3, 2])
    await owner.close()
    expect(log).toEqual([3, 2, 1])
  })

  testInFull('closing 100,000 items overflows no stack', async () => {
    const owner = make(values)(Sorted.fromItems(withPositions(numbered(100_000))))()
    expect([await owner.close(), log.length, log[0], log.at(-1)]).toEqual([OK, 100_000, 99_999, 0])
  })
})

test('an item can be held and disposed of with no owner and no list', () => {
  const policy = Policy.ownValues((n: number) => IOE.fromIO(() => log.push(n)))
  const tracker = new ResourceTracker(policy)
  const [first, second] = ['a', 'b'].map((key) => tracker.holdItem(key, 3))
  expect(first.release()).toEqual([])
  const [disposal] = second.release()
  expect(log).toEqual([])
  runSync(new Disposer(policy, tracker.pending).runOne(disposal))
  expect([log, disposal.stage, disposal.failure]).toEqual([[3], 'finished', undefined])
})
