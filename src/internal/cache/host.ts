// What the cache needs of Node, Bun or a browser. The package compiles without their types. Each global
// is read when it is used, so that a test's fake timers take effect.
import type { Signal } from './model'

/** A number in browsers, and an object in Node. */
export interface Timer {
  readonly unref?: () => void
}

export interface Controller {
  readonly signal: Signal
  abort(reason: unknown): void
}

declare const setTimeout: (callback: () => void, millis: number) => Timer
declare const clearTimeout: (timer: Timer | undefined) => void
declare const performance: { now(): number }
declare const AbortController: new () => Controller

/** `setTimeout` fires at once if it is given a longer delay. */
const LONGEST_DELAY = 2 ** 31 - 1

/** Unlike `Date.now`, this does not jump when the system's clock is set. */
export const now = (): number => performance.now()

/** The timer fires early if the delay is very long, so the callback must check the time. */
export const startTimer = (callback: () => void, millis: number): Timer =>
  setTimeout(callback, Math.min(Math.max(Math.ceil(millis), 0), LONGEST_DELAY))

export const stopTimer = (timer: Timer | undefined): void => {
  clearTimeout(timer)
}

export const newController = (): Controller => new AbortController()
