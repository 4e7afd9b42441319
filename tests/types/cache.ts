// Checked by `tsc`, never run.
import { expectTypeOf } from 'expect-type'
import type { IO } from 'fp-ts/IO'
import type { IOEither } from 'fp-ts/IOEither'
import * as TE from 'fp-ts/TaskEither'
import type { TaskEither } from 'fp-ts/TaskEither'
import { Cache, Policy } from 'fp-ts-string-list'
import type { TaskOwner, Unsorted } from 'fp-ts-string-list'

declare const open: (path: string) => TaskEither<'open', number>
declare const close: (fd: number) => TaskEither<'close', void>
declare const closeNow: (fd: number) => IOEither<'close', void>
declare const unlink: (path: string) => TaskEither<'unlink', void>
declare const read: (fd: number) => TaskEither<'read', string>

// Each callback gets its types from the policy and from `open`.
const cache = Cache.make(Policy.ownBoth(unlink, close))({
  open: (key, signal) => {
    expectTypeOf(signal).toEqualTypeOf<AbortSignal>()
    return open(key)
  },
  capacity: 1,
  isHealthy: (fd) => fd > 0,
  onClosed: (event) => () => {
    expectTypeOf(event.reason).toEqualTypeOf<Cache.Reason>()
    expectTypeOf(event.failures).toEqualTypeOf<readonly TaskOwner.Failure<'close' | 'unlink'>[]>()
  },
})()
expectTypeOf(cache).toEqualTypeOf<Cache.Cache<'close' | 'unlink', 'open', number>>()
expectTypeOf(cache).toExtend<AsyncDisposable>()
expectTypeOf(cache.read).toEqualTypeOf<IO<Unsorted.Unsorted<number>>>()

// The errors of disposers show only in `close`.
expectTypeOf(cache.use('a', read, { signal: AbortSignal.timeout(1) })).toEqualTypeOf<
  TaskEither<'open' | 'read' | Cache.CacheError, string>
>()
expectTypeOf(cache.close).toEqualTypeOf<TaskEither<TaskOwner.Failures<'close' | 'unlink'>, void>>()

// A policy that says little or nothing of the values leaves their type to `open`.
expectTypeOf(Cache.make(Policy.ownKeys(unlink))({ open, capacity: 1 })()).toEqualTypeOf<
  Cache.Cache<'unlink', 'open', number>
>()
expectTypeOf(
  Cache.make(Policy.borrowed)({
    open: (key) => TE.of(key.length),
    capacity: 1,
    isHealthy: (length) => length > 0,
  })(),
).toEqualTypeOf<Cache.Cache<never, never, number>>()
declare const connect: () => TaskEither<'connect', AsyncDisposable & { port: number }>
Cache.make(Policy.asyncDisposable)({ open: connect, capacity: 1 })().use('a', ({ port }) =>
  TE.of(port),
)

// @ts-expect-error -- the policy cannot close what `open` gives
Cache.make(Policy.ownValues(close))({ open: () => TE.of('text'), capacity: 1 })
// @ts-expect-error -- the disposer is synchronous
Cache.make(Policy.ownValues(closeNow))
// @ts-expect-error -- there is no default capacity
Cache.make(Policy.borrowed)({ open })
// @ts-expect-error -- a health check is synchronous
Cache.make(Policy.borrowed)({ open, capacity: 1, isHealthy: () => Promise.resolve(true) })

// `invalidate` takes a key or a predicate.
declare const anyCache: Cache.Cache<never, never, number>
anyCache.invalidate((key) => key.startsWith('tenant/'))
