// Decodes the parts of an array or an object, and gathers the results or the errors.
import { isLeft, left, right } from 'fp-ts/Either'
import * as t from 'io-ts'
import { attempt } from './attempt'
import { pathOf, shortened } from './messages'

/**
 * Each error holds its whole path, and two bytes of input can cause one. So the errors of one collection stop
 * when their paths have this many steps in all.
 */
const MOST_STEPS = 2 ** 18

/** The results of `read` for 0 up to `count`, or else their errors. A result of `undefined` ends the reading. */
export const gather = <T>(
  count: number,
  read: (index: number) => t.Validation<T> | undefined,
  context: t.Context,
): t.Validation<T[]> => {
  const values: T[] = []
  let errors: t.Errors | undefined
  for (let i = 0, steps = 0; i < count; i++) {
    const result = read(i)
    if (result === undefined) break
    if (!isLeft(result)) {
      values.push(result.right)
      continue
    }
    errors ??= []
    for (const error of result.left) {
      if (steps > MOST_STEPS) {
        const message = `Further errors in ${pathOf(context)} are left out`
        return left(errors.concat({ value: undefined, context, message }))
      }
      steps += error.context.length
      errors.push(error)
    }
  }
  return errors ? left(errors) : right(values)
}

export const field = <A>(
  codec: t.Decoder<unknown, A>,
  key: string,
  input: unknown,
  context: t.Context,
): t.Validation<A> => attempt(input, t.appendContext(context, shortened(key), codec, input), codec)

/** A hole ends the reading: no JSON has one, and a sparse array may claim billions of them. */
export const elementsOf =
  <T>(name: string, validate: t.Validate<unknown, T>): t.Validate<unknown, T[]> =>
  (input, context) => {
    if (!Array.isArray(input)) return t.failure(input, context)
    const element: t.Decoder<unknown, T> = { name, validate, decode: (one) => validate(one, []) }
    const read = (i: number): t.Validation<T> | undefined =>
      i === 0 || i - 1 in input ? field(element, String(i), input[i], context) : undefined
    return gather(input.length, read, context)
  }

/** Both results, or else the errors of both. */
export const bothOf = <A, B>(
  first: t.Validation<A>,
  second: t.Validation<B>,
): t.Validation<readonly [A, B]> =>
  !isLeft(first) && !isLeft(second)
    ? t.success([first.right, second.right])
    : left([first, second].flatMap((result) => (isLeft<t.Errors>(result) ? result.left : [])))

/** Reads each property of an object. */
export const propertiesOf = <T>(
  input: Readonly<Record<string, unknown>>,
  read: (key: string, value: unknown) => t.Validation<T>,
  context: t.Context,
): t.Validation<T[]> => {
  const keys = Object.keys(input)
  return gather(keys.length, (i) => read(keys[i], input[keys[i]]), context)
}
