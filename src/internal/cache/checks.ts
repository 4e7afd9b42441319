import type { Either } from 'fp-ts/Either'
import { checkFunction, isObject } from '../check/arguments'
import { ignoreRejection, misuse } from '../check/misuse'
import { isEither, isOption } from '../check/results'
import type { BasicSignal, Options } from './types'

type Limit = 'capacity' | 'maxIdle' | 'idleMillis' | 'lifeMillis' | 'timeoutMillis'

/** A copy of the options that has been checked. A limit that was left out is `Infinity`. */
export type Settings<A> = Omit<Options<unknown, unknown, A>, Limit> &
  Readonly<Record<Limit, number>>

const MAKE = 'Cache.make'

const checkNumber = (value: unknown, name: Limit, least: number, whole: boolean): number => {
  const expected = `a ${whole ? 'whole ' : ''}number of at least ${least}`
  if (typeof value !== 'number') throw misuse(MAKE, name, expected, value)
  if (value >= least && (!whole || Math.floor(value) === value)) return value
  throw new TypeError(`${MAKE}: ${name} must be ${expected}, not ${value}`)
}

export const checkOptions = <A>(options: Options<unknown, unknown, A>): Settings<A> => {
  if (!isObject(options)) throw misuse(MAKE, 'options', 'an object', options)
  const limit = (name: Limit, whole: boolean): number =>
    options[name] === undefined ? Infinity : checkNumber(options[name], name, 0, whole)
  const callback = <F>(f: F, name: string): F =>
    f === undefined ? f : checkFunction(f, MAKE, name)
  return {
    open: checkFunction(options.open, MAKE, 'open'),
    capacity: checkNumber(options.capacity, 'capacity', 1, true),
    maxIdle: limit('maxIdle', true),
    idleMillis: limit('idleMillis', false),
    lifeMillis: limit('lifeMillis', false),
    timeoutMillis: limit('timeoutMillis', false),
    isHealthy: callback(options.isHealthy, 'isHealthy'),
    onClosed: callback(options.onClosed, 'onClosed'),
  }
}

const isSignal = (value: unknown): value is BasicSignal =>
  isObject(value) && 'aborted' in value && 'addEventListener' in value

/** Gives the signal among the options of `use`. A bare signal would silently be ignored. */
export const checkSignal = (options: unknown): BasicSignal | undefined => {
  if (options === undefined) return undefined
  if (isSignal(options)) throw new TypeError('Cache.use: options must be { signal }, not a signal')
  if (!isObject(options)) throw misuse('Cache.use', 'options', 'an object', options)
  const { signal } = options as { readonly signal?: unknown }
  if (signal === undefined || isSignal(signal)) return signal
  throw misuse('Cache.use', 'signal', 'an AbortSignal', signal)
}

type Callback = 'open' | 'f'

const notATaskEither = (callback: Callback): TypeError =>
  new TypeError(`Cache: ${callback} must return a TaskEither`)

/** Starts what a callback returned. From JavaScript, that may be a promise or a plain value. */
export const startTask = <T>(task: () => T, callback: Callback): T => {
  if (typeof task === 'function') return task()
  ignoreRejection(task)
  throw notATaskEither(callback)
}

export const checkResult = <E, B>(result: Either<E, B>, callback: Callback): Either<E, B> => {
  if (isEither(result)) return result
  throw notATaskEither(callback)
}

/** What an answer is wrapped in, if anything. */
const wrapperOf = (answer: unknown): string | undefined => {
  if (typeof answer === 'function') return 'an IO or a Task'
  if (isOption(answer)) return 'an Option'
  if (isEither(answer)) return 'an Either'
  return isObject(answer) && 'then' in answer ? 'a promise' : undefined
}

/** Every wrapper is truthy, so a callback that returns one would say yes to every item. */
export const checkAnswer = (answer: unknown, callback: string): boolean => {
  const wrapper = wrapperOf(answer)
  if (wrapper === undefined) return Boolean(answer)
  ignoreRejection(answer)
  throw new TypeError(`${callback} must return a boolean, not ${wrapper}`)
}

export const checkKeyOrPredicate = <T>(keyOrPredicate: T): T => {
  if (typeof keyOrPredicate === 'string' || typeof keyOrPredicate === 'function')
    return keyOrPredicate
  throw misuse('Cache.invalidate', 'key', 'a string or a predicate of keys', keyOrPredicate)
}
