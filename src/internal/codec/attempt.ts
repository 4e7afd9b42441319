// Keeps a codec from throwing, and from recursing without end. Build every codec that calls a user's
// codec with `guardedType`, and decode each of its items within `attempt`.
import * as t from 'io-ts'
import { pathOf, shortened } from './messages'

/** Even reading what was thrown may throw. */
const textOfThrown = (cause: unknown): string => {
  try {
    return String(cause)
  } catch {
    return 'an error'
  }
}

/** V8 and JavaScriptCore say the first, and SpiderMonkey the second. */
const isStackOverflow = (cause: unknown): boolean => {
  const reason = textOfThrown(cause)
  return (
    reason.startsWith('RangeError: Maximum call stack') ||
    reason.startsWith('InternalError: too much recursion')
  )
}

/** One outermost call of a codec's `validate` or `is`, with all the calls within it. */
interface Run {
  /** For each `validate` or `is`, the inputs of its calls that have not yet returned. */
  readonly active: Map<unknown, Set<unknown>>
  /**
   * Set by a cycle or a stack overflow. Either ends the whole run: if each level went on to its next
   * item, it would meet the fault again, and the time would be exponential in the depth.
   */
  fault?: 'cycle' | 'overflow'
  /** Where `validate` met the cycle. */
  cycleAt?: t.Context | undefined
}

/** Codecs are synchronous, so there is one run at a time. `is` has no context that could carry it. */
let current: Run | undefined

/** Unwinds to the outermost call. The run's `fault` holds even if a user's codec catches this. */
const stopped = (): Error => new Error('the input contains itself or is nested too deeply')

/** Whether the run has to end, now that `cause` was thrown. */
const endsRun = (run: Run, cause: unknown): boolean => {
  if (run.fault === undefined && isStackOverflow(cause)) run.fault = 'overflow'
  return run.fault !== undefined
}

/** A getter of the input, a value codec or an order may throw. That is one more error. */
const thrown = (input: unknown, context: t.Context, cause: unknown): t.Validation<never> =>
  t.failure(input, context, `Decoding ${pathOf(context)} threw ${shortened(textOfThrown(cause))}`)

/** Decodes one part of the input, so that what it throws does not hide the other parts' errors. */
export const attempt = <A>(
  input: unknown,
  context: t.Context,
  codec: t.Decoder<unknown, A>,
): t.Validation<A> => {
  if (current?.fault) throw stopped()
  try {
    return codec.validate(input, context)
  } catch (cause) {
    if (current && endsRun(current, cause)) throw cause
    return thrown(input, context, cause)
  }
}

/** Gives the set that now holds the input. A function that meets its own input again would never return. */
const enter = (run: Run, f: unknown, input: unknown, context?: t.Context): Set<unknown> => {
  const inputs = run.active.get(f) ?? new Set()
  if (run.fault === undefined && inputs.has(input)) {
    run.fault = 'cycle'
    run.cycleAt = context
  }
  if (run.fault) throw stopped()
  run.active.set(f, inputs.add(input))
  return inputs
}

/** Makes `f` part of the current run, or the start of a new one. */
const guarded =
  <I, C extends t.Context | undefined, R>(
    f: (input: I, context: C) => R,
    onThrow: (input: I, context: C, cause: unknown) => R,
    onFault: (input: I, context: C, run: Run) => R,
  ) =>
  (input: I, context: C): R => {
    const outer = current
    const run: Run = (current ??= { active: new Map() })
    let inputs: Set<unknown> | undefined
    try {
      inputs = enter(run, f, input, context)
      const result = f(input, context)
      if (run.fault === undefined) return result
    } catch (cause) {
      if (!endsRun(run, cause)) return onThrow(input, context, cause)
    } finally {
      current = outer
      inputs?.delete(input)
    }
    if (outer) throw stopped()
    return onFault(input, context, run)
  }

const faulted = (input: unknown, context: t.Context, run: Run): t.Validation<never> => {
  const place = run.cycleAt ?? context
  const problem = run.fault === 'cycle' ? 'contains itself' : 'is nested too deeply for the stack'
  return t.failure(
    run.cycleAt?.at(-1)?.actual ?? input,
    place,
    `The value supplied to ${pathOf(place)} ${problem}`,
  )
}

const rethrow = (_input: unknown, _context: unknown, cause: unknown): never => {
  throw cause
}

/**
 * As `new t.Type`, except that `validate` never throws. On input that contains itself or overflows the
 * stack, `validate` gives one error and `is` gives `false`.
 */
export const guardedType = <A, O, I = unknown>(
  name: string,
  is: (input: unknown) => boolean,
  validate: t.Validate<I, A>,
  encode: t.Encode<A, O>,
): t.Type<A, O, I> => {
  const guardedIs = guarded<unknown, undefined, boolean>(is, rethrow, () => false)
  return new t.Type<A, O, I>(
    name,
    (input): input is A => guardedIs(input, undefined),
    guarded(validate, thrown, faulted),
    encode,
  )
}
