// Input can hold a key of any length, and thousands of errors can stand below it. So no message repeats much of it.
import type * as t from 'io-ts'

const LONGEST_TEXT = 200

/** The first and the last few steps of a deep path are shown. */
const STEPS_AT_EACH_END = 4

export const shortened = (text: string): string =>
  text.length > LONGEST_TEXT ? `${text.slice(0, LONGEST_TEXT)}…` : text

export const quoted = (key: string): string => JSON.stringify(shortened(key))

/** As io-ts's own reporter writes it. */
export const pathOf = (context: t.Context): string => {
  const stepsOf = (part: t.Context): string =>
    part.map(({ key, type }) => `${shortened(key)}: ${shortened(type.name)}`).join('/')
  if (context.length <= 2 * STEPS_AT_EACH_END) return stepsOf(context)
  return `${stepsOf(context.slice(0, STEPS_AT_EACH_END))}/…/${stepsOf(context.slice(-STEPS_AT_EACH_END))}`
}
