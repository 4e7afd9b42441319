// The end of an owner: `scoped`, `using` and `await using`.
import * as E from 'fp-ts/Either'
import * as IOE from 'fp-ts/IOEither'
import * as TE from 'fp-ts/TaskEither'
import { Owner, Policy, Sorted, TaskOwner, Unsorted } from 'fp-ts-string-list'
import { leftOf, rightOf } from '../support/helpers'
import { abc, boom, explode, logging, OWNERS, useLog } from './fixtures'

const { log, taken } = useLog()

describe.each(OWNERS)('%s', (name, { make, scoped }, Effect) => {
  const { note, values } = logging(Effect, log)

  test('a use that gives no Either is reported, and a wrong list names its method', async () => {
    expect(leftOf(await scoped(values)(abc())(() => () => 1 as never)())).toMatchObject([
      { cause: { message: expect.stringContaining('The result of use') as string } },
    ])
    expect(leftOf(await make(values)(abc())().disown(() => 1 as never)())).toMatchObject([
      { cause: { message: expect.stringContaining(`${name}.disown`) as string } },
    ])
  })

  test('scoped closes whatever happens, and reports use first', async () => {
    const run = scoped(Policy.ownValues((n: unknown) => (n === 2 ? Effect.left('stuck') : note(n))))
    const stuck = { _tag: 'DisposeFailed', part: 'value', key: 'b', error: 'stuck' }
    expect(await run(Sorted.takeLeft(1)(abc()))(() => Effect.of('done'))()).toEqual(E.right('done'))
    expect(await run(abc())(() => Effect.of('done'))()).toEqual(E.left([stuck]))
    expect(await run(abc())(() => Effect.left('no'))()).toEqual(
      E.left([{ _tag: 'UseFailed', error: 'no' }, stuck]),
    )
    for (const use of [explode, () => Effect.fromIO(explode)]) {
      expect(await run(abc())(use)()).toEqual(E.left([{ _tag: 'Threw', cause: boom }, stuck]))
    }
    expect(log).toEqual([1, 3, 1, 3, 1, 3, 1, 3, 1])
  })
})

test('TaskOwner disposes one at a time, and scoped waits for calls left running', async () => {
  const slow = (n: number) => async () => {
    log.push(`start ${n}`)
    await new Promise((resolve) => setTimeout(resolve, 1))
    return E.right(log.push(`end ${n}`))
  }
  await TaskOwner.scoped(Policy.ownValues(slow))(Sorted.fromRecord({ a: 1, b: 2 }))((owner) =>
    TE.of(void owner.modify(Sorted.clear)()),
  )()
  expect(log).toEqual(['start 2', 'end 2', 'start 1', 'end 1'])
})

test('using closes an owner and releases a lease, and throws the failures', () => {
  const resource = (name: string) => ({
    [Symbol.dispose]: () => (name === 'bad' ? explode() : void log.push(name)),
  })
  const use = (...names: string[]) => {
    using owner = Owner.make(Policy.disposable)(
      Unsorted.fromItems(names.map((name) => [name, resource(name)])),
    )()
    using lease = rightOf(owner.retain())
    log.push(Unsorted.size(lease.list))
  }
  use('a', 'b')
  expect(taken()).toEqual([2, 'b', 'a'])
  expect(() => {
    use('a', 'bad')
  }).toThrow(
    expect.objectContaining({
      name: 'AggregateError',
      message: '1 disposal failed: thrown in disposing of "bad": boom',
      errors: [{ _tag: 'Threw', cause: boom, key: 'bad' }],
    }) as Error,
  )
  expect(log).toEqual([2, 'a'])
  const failing = Owner.make(Policy.ownKeys(IOE.left))(Sorted.fromKeys(['a', 'b']))()
  expect(failing[Symbol.dispose]).toThrow('2 disposals failed')
})

test('await using does the same', async () => {
  const use = async () => {
    await using owner = TaskOwner.make(Policy.asyncDisposable)(
      Unsorted.fromRecord<Disposable | AsyncDisposable>({
        sync: {
          [Symbol.dispose]: () => log.push('sync'),
          [Symbol.asyncDispose]: undefined as never,
        },
        bad: { [Symbol.asyncDispose]: () => Promise.reject(boom) },
      }),
    )()
    await using lease = rightOf(await owner.retain())
    log.push(Unsorted.size(lease.list))
  }
  await expect(use()).rejects.toMatchObject({
    name: 'AggregateError',
    errors: [{ _tag: 'Threw', cause: boom, key: 'bad' }],
  })
  expect(log).toEqual([2, 'sync'])
})
