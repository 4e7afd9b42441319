// What `toError` says of an error that only wraps others.
import { runInNewContext } from 'node:vm'
import { transformSync } from 'esbuild'
import { Owner, Policy, Sorted } from 'fp-ts-string-list'
import { leftOf } from '../support/helpers'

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

const failing = (message: string) => ({
  [Symbol.dispose]: () => {
    throw new Error(message)
  },
})

const SOURCE = `{ using a = failing('third'); using b = failing('second'); throw new Error('first') }`

test.each([
  [
    'TypeScript',
    () => {
      using _third = failing('third')
      using _second = failing('second')
      throw new Error('first')
    },
  ],
  [
    'esbuild',
    () => {
      runInNewContext(transformSync(SOURCE, { target: 'es2022' }).code, { failing, Symbol })
    },
  ],
])("a disposer's nested SuppressedError from %s names all its causes in order", (_, dispose) => {
  const list = Sorted.fromRecord({ a: { [Symbol.dispose]: dispose } })
  expect(Owner.toError(leftOf(Owner.make(Policy.disposable)(list)().close())).message).toMatch(
    /^1 disposal failed: thrown in disposing of "a": An error was suppressed during disposal\.? \(first; second; third\)$/,
  )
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
