import * as t from 'io-ts'

/** Even reading what was thrown may throw. */
const reasonOf = (cause: unknown): string => {
  try {
    return String(cause)
  } catch {
    return 'an error'
  }
}

/** A getter of the input, a value codec or an order may throw. That is one more error. */
export const attempt = <A>(
  input: unknown,
  context: t.Context,
  validate: () => t.Validation<A>,
): t.Validation<A> => {
  try {
    return validate()
  } catch (cause) {
    const path = context.map(({ key, type }) => `${key}: ${type.name}`).join('/')
    return t.failure(input, context, `Decoding ${path} threw ${reasonOf(cause)}`)
  }
}
