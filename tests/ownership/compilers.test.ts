// The SuppressedError that real compilers of `using` make.
import { runInNewContext } from 'node:vm'
import { transformSync } from 'esbuild'
import { Owner, Policy, Sorted } from 'fp-ts-string-list'
import { leftOf } from '../support/helpers'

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
      /* eslint-disable @typescript-eslint/no-unused-vars -- they are there to be disposed of */
      using _third = failing('third')
      using _second = failing('second')
      /* eslint-enable @typescript-eslint/no-unused-vars */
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
