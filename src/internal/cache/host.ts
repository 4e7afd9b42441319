// What the cache needs of Node, Bun or a browser. The package compiles without their types. Each global
// is read when it is used, so that a test's fake timers take effect.
import type { Signal } from './types'

/** A number in browsers, and an object in Node. */
interface Handle {
  readonly unref?: () => void
}

export interface Controller {
  readonly signal: Signal
  abort(reason: unknown): void
}

declare const setTimeout: (callback: () => void, millis: number) => Handle
declare const clearTimeout: (handle: Handle) => void
declare const performance: { now(): number }
declare const AbortController: new () => Controller

/** `setTimeout` fires at once if it is given a longer delay. */
const LONGEST_DELAY = 2 ** 31 - 1

/** Unlike `Date.now`, this does not jump when the system's clock is set. */
export const now = (): number => performance.now()

/** One call of `setTimeout`. It fires early if the delay is very long, so the callback must check the time. */
export class Timer {
  private readonly startedAt = now()
  private readonly delay: number
  private readonly handle: Handle
  private readonly set = setTimeout
  private readonly clear = clearTimeout

  constructor(callback: () => void, deadline: number, keepsProcessAlive: boolean) {
    this.delay = Math.min(Math.max(Math.ceil(deadline - this.startedAt), 0), LONGEST_DELAY)
    this.handle = setTimeout(callback, this.delay)
    if (!keepsProcessAlive) this.handle.unref?.()
  }

  /** Whether the clock has been replaced or reset since the timer began, as a test's fake timers do. */
  hasLostItsClock(time: number): boolean {
    return this.set !== setTimeout || time < this.startedAt
  }

  /** A timer takes at least a millisecond. */
  isOverdue(time: number): boolean {
    return time > this.startedAt + Math.max(this.delay, 1)
  }

  stop(): void {
    // A browser refuses `clearTimeout` as a method of another object.
    const { clear } = this
    clear(this.handle)
  }
}

export const newController = (): Controller => new AbortController()
