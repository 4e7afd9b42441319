import { Owner, Sorted } from 'fp-ts-string-list'
import { leftOf } from '../support/helpers'
import { boom, logging, OWNERS, stuck, useLog } from './fixtures'

const { log } = useLog()

describe.each(OWNERS)('%s', (name, { scoped, toError }, Effect) => {
  const { values } = logging(Effect, log)

  test('toError flattens a call that failed inside scoped', async () => {
    const list = Sorted.fromRecord<unknown>({ a: 'bad' })
    const error = toError(
      leftOf(
        await scoped(values)(list)((owner) => scoped(values)(Sorted.empty())(() => owner.close))(),
      ),
    )
    expect(error).toBeInstanceOf(AggregateError)
    expect([error.errors, error.message]).toEqual([
      [stuck('a')],
      '1 disposal failed: disposing of the value of "a": stuck',
    ])
    expect(() => toError([] as never)).toThrow(
      `${name}.toError: failures must be an owner's failures, not an array`,
    )
  })
})

test('toError names every kind of failure and cause, up to twenty', () => {
  const cyclic: unknown[] = []
  cyclic.push(cyclic)
  const causes = [boom, { code: 7 }, null, [], [{ _tag: 'Threw' }], [null], cyclic, { message: '' }]
  const failures: Owner.Failures<unknown> = [
    { _tag: 'Closed' },
    { _tag: 'AlreadyDisposed', key: 'a' },
    { _tag: 'Threw', cause: boom },
    { _tag: 'DisposeFailed', part: 'key', key: 'b', error: [{ _tag: 'Closed' }] },
    ...causes.map((error) => ({ _tag: 'UseFailed', error }) as const),
  ]
  expect(Owner.toError(failures).message.split('; ')).toEqual([
    '12 failures: the owner is closed',
    'the value of "a" was already disposed of (to return to an old version, keep it alive with retain)',
    'thrown: boom',
    'disposing of the key of "b": (1 failure: the owner is closed)',
    ...[
      'boom',
      '{"code":7}',
      'null',
      '[]',
      '[{"_tag":"Threw"}]',
      '[null]',
      'an error that cannot be shown',
      '{"message":""}',
    ],
  ])
  expect(Owner.toError([{ _tag: 'ArrivedAfterClose', key: 'a' }]).message).toContain(
    '"a" arrived after the owner was closed',
  )
  expect(Owner.toError([{ _tag: 'UseFailed', error: failures }]).errors).toEqual(failures)
  const many = (count: number) => Owner.toError(Array(count).fill(failures[2]) as never).message
  expect([many(20), many(23)]).toEqual([
    `20 failures: ${Array(20).fill('thrown: boom').join('; ')}`,
    `23 failures: ${'thrown: boom; '.repeat(20)}and 3 more`,
  ])
})

test("toError does not take a user's error for failures because it looks a little like them", () => {
  const lookalikes = [
    ...[
      'DisposeFailed',
      'UseFailed',
      'Threw',
      'AlreadyDisposed',
      'NotAdopted',
      'ArrivedAfterClose',
    ].map((_tag) => [{ _tag }]),
    [{ _tag: 'Closed' }, 'other'],
  ]
  for (const error of lookalikes) {
    const failure = { _tag: 'UseFailed', error } as const
    expect(Owner.toError([failure]).errors).toEqual([failure])
  }
  expect(Owner.toError([{ _tag: 'AlreadyDisposed', key: 'a' }]).message).toMatch(/^1 failure:/)
})

const messageFor = (cause: unknown) =>
  Owner.toError([{ _tag: 'Threw', cause }]).message.replace('1 failure: thrown: ', '')

/** The standard's own class where the engine has it, or else its shape: no enumerable property. */
const suppressing = (error: unknown, suppressed: unknown): Error =>
  typeof SuppressedError === 'function'
    ? new SuppressedError(error, suppressed)
    : Object.defineProperties(new Error(), {
        name: { value: 'SuppressedError' },
        error: { value: error, writable: true },
        suppressed: { value: suppressed, writable: true },
      })

test('a SuppressedError or an AggregateError without a message names its causes', () => {
  const [a, b] = [new Error('a'), new Error('b')]
  expect(
    [
      suppressing(b, a),
      suppressing(undefined, 0),
      new AggregateError([a, suppressing('c', b), new AggregateError([a], 'all failed')]),
      new AggregateError([]),
      suppressing([{ _tag: 'Closed' }], a),
      { error: 1, suppressed: 2, errors: [3] },
    ].map(messageFor),
  ).toEqual([
    'SuppressedError (a; b)',
    'SuppressedError (0; undefined)',
    'AggregateError (a; b; c; all failed)',
    'AggregateError',
    'SuppressedError (a; (1 failure: the owner is closed))',
    '{"error":1,"suppressed":2,"errors":[3]}',
  ])
})

test('a long chain names its first twenty causes, and overflows no stack', () => {
  let chain: unknown = 0
  for (let i = 1; i < 20_000; i++) chain = suppressing(i, chain)
  const first = Array.from({ length: 20 }, (_, i) => i).join('; ')
  expect(messageFor(chain)).toBe(`SuppressedError (${first}; and 19980 more)`)
})

test('errors that contain themselves are read once', () => {
  const aggregate = new AggregateError([])
  aggregate.errors.push(aggregate, suppressing(aggregate, 'a'), aggregate, 'b')
  expect(messageFor(aggregate)).toBe('AggregateError (a; b)')

  const failures: Owner.Failure<unknown>[] = []
  failures.push(
    { _tag: 'Threw', cause: suppressing(failures, 'a') },
    { _tag: 'UseFailed', error: failures },
  )
  expect(messageFor(failures)).toBe(
    '(2 failures: thrown: SuppressedError (a; an error named earlier); an error named earlier)',
  )
  expect(Owner.toError(failures as never).errors).toHaveLength(2)
})

test('one cause that cannot be read hides no other', () => {
  const unreadable = {
    get message(): string {
      throw new Error('no message')
    },
  }
  expect(messageFor(suppressing(unreadable, 'a'))).toBe(
    'SuppressedError (a; an error that cannot be shown)',
  )
})

test('toError ends on inner failures that contain themselves', () => {
  const inner: unknown[] = [{ _tag: 'Closed' }]
  inner.push({ _tag: 'UseFailed', error: inner })
  const { errors } = Owner.toError([{ _tag: 'UseFailed', error: inner }])
  expect(errors).toHaveLength(2)
})
