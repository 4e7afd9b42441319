import type { IO } from 'fp-ts/IO'
import type { TaskEither } from 'fp-ts/TaskEither'
import type { Failure } from '../ownership/types'

/** The part of `AbortSignal` that the cache uses. */
export interface BasicSignal {
  /** Whether the signal has been aborted. */
  readonly aborted: boolean
  /** Why it was aborted. */
  readonly reason?: unknown
  /** Calls the listener when the signal is aborted. */
  addEventListener(type: 'abort', listener: () => void): void
  /** Removes that listener. */
  removeEventListener(type: 'abort', listener: () => void): void
}

/** `AbortSignal` if the program has the DOM's types or Node's, and otherwise its basic part. */
export type Signal = typeof globalThis extends { AbortSignal: { prototype: infer Declared } }
  ? Declared
  : BasicSignal

/**
 * Why an item was closed.
 *
 * - `evicted`: a miss needed its room, or more than `maxIdle` items were unused.
 * - `expired`: it reached `idleMillis` or `lifeMillis`.
 * - `unhealthy`: `isHealthy` gave `false`, or threw.
 * - `invalidated`: `invalidate` was run for its key.
 * - `abandoned`: no call got it, because all had given up or the policy's `select` threw on it.
 * - `closed`: the cache was closed.
 *
 * @since 0.3.0
 * @category model
 */
export type Reason = 'evicted' | 'expired' | 'unhealthy' | 'invalidated' | 'abandoned' | 'closed'

/**
 * The error of a call that failed for another reason than a `Left` from `open` or `f`.
 *
 * @since 0.3.0
 * @category model
 */
export interface CacheError extends Error {
  /** Tells this error from those of `open` and `f`. */
  readonly _tag: 'CacheError'
  /** The key that the call asked for. */
  readonly key: string
  /** With `threw`, `cause` is what a callback threw. With `aborted`, it is the signal's reason. */
  readonly reason: 'closed' | 'timedOut' | 'aborted' | 'threw'
}

/**
 * How a cache opens items, and how many it keeps for how long. `E` is the error of its disposers.
 *
 * @since 0.3.0
 * @category model
 */
export interface Options<E, OpenError, A> {
  /** Opens a missing item. The signal is aborted when no call is waiting for the item any more. */
  readonly open: (key: string, signal: Signal) => TaskEither<OpenError, A>
  /** The most items that are opening, open or closing at once. */
  readonly capacity: number
  /** The most unused items to keep. The default is `capacity`. */
  readonly maxIdle?: number | undefined
  /** An item expires when it has been unused for this long. */
  readonly idleMillis?: number | undefined
  /** An item expires this long after its open succeeded. */
  readonly lifeMillis?: number | undefined
  /** How long a call waits to get its item. It does not limit `f`. */
  readonly timeoutMillis?: number | undefined
  /** Asked on each hit. If it gives `false`, the call gets a new item. */
  readonly isHealthy?: ((value: A, key: string) => boolean) | undefined
  /** Run once for each item, after its disposers. `failures` is empty if they all succeeded. */
  readonly onClosed?:
    | ((event: {
        readonly key: string
        readonly reason: Reason
        readonly failures: ReadonlyArray<Failure<E>>
      }) => IO<void>)
    | undefined
}
