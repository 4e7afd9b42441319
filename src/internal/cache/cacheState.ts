import { isLeft, right, type Either, type Left } from 'fp-ts/Either'
import { andFailures, runAsync } from '../ownership/steps'
import type { DisposeEffect, Failures, Policy } from '../ownership/types'
import type { Item } from '../tree/item'
import { cacheError } from './cacheError'
import { checkAnswer, checkResult, startTask, type Settings } from './checks'
import { Entry, type WaitingCall } from './entry'
import { ExpiringList } from './expiringList'
import { newController } from './host'
import { KeyTable } from './keyTable'
import { LinkedList } from './linkedList'
import { Resources } from './resources'
import { Room } from './room'
import type { BasicSignal, CacheError, Reason } from './types'
import { WaitingCalls } from './waitingCalls'

type Result = Either<unknown, unknown>
type Closed = Either<Failures<unknown>, void>

const failure = (...details: Parameters<typeof cacheError>): Left<CacheError> => ({
  _tag: 'Left',
  left: cacheError(...details),
})

/**
 * Takes each entry through its life: queued, opening, open, and closed. A user's callback may call the
 * cache, so callbacks run only between changes of state.
 */
export class CacheState<A> {
  private readonly keys = new KeyTable<A>()
  private readonly room: Room<A>
  private readonly calls: WaitingCalls<A>
  private readonly resources: Resources<A>
  /** Each cached item is in `idle` or `inUse`, least recently used first, and also in `byAge`. */
  private readonly idle: ExpiringList<Entry<A>>
  private readonly inUse = new LinkedList<Entry<A>>()
  private readonly byAge: ExpiringList<Entry<A>>
  /** How many items are being closed, including the abandoned ones, which take no room. */
  private closing = 0
  private isClosed = false
  /** The calls of `close` that have not ended. */
  private readonly closers: ((result: Closed) => void)[] = []

  constructor(
    policy: Policy<A, DisposeEffect>,
    private readonly settings: Settings<A>,
  ) {
    const expire = (entry: Entry<A>): void => {
      this.retire(entry, 'expired')
    }
    this.idle = new ExpiringList(settings.idleMillis, expire, false)
    this.byAge = new ExpiringList(settings.lifeMillis, expire, false)
    this.resources = new Resources(policy, settings.onClosed)
    this.calls = new WaitingCalls(settings.timeoutMillis, this.giveUp.bind(this))
    this.room = new Room(settings.capacity, this.keys, {
      admit: this.admit.bind(this),
      evict: this.evict.bind(this),
    })
  }

  async use(
    key: string,
    f: (value: A) => () => Promise<Result>,
    signal: BasicSignal | undefined,
  ): Promise<Result> {
    this.idle.checkTimer()
    this.byAge.checkTimer()
    this.calls.checkTimer()
    // `isHealthy` may close the cache or abort the signal, so the second check is needed too.
    const refused =
      this.refusal(key, signal) ?? this.retireIfUnfit(key) ?? this.refusal(key, signal)
    if (refused) return refused
    const known = this.keys.current(key)
    const entry = known ?? new Entry<A>(key)
    if (entry.stage === 'open') {
      entry.users++
      this.inUse.push(entry.place)
    } else {
      const waiting = this.calls.wait(entry, signal)
      if (!known) void this.open(entry)
      const failed = await waiting
      if (failed) return failed
    }
    try {
      return checkResult(await startTask(f(entry.value), 'f'), 'f')
    } catch (cause) {
      return failure(key, 'threw', cause)
    } finally {
      this.endUse(entry)
    }
  }

  /** An entry whose open has yet to start cannot be stale, so it stays. */
  invalidate(key: string): void {
    const entry = this.keys.current(key)
    if (entry?.stage === 'open' || entry?.controller) this.retire(entry, 'invalidated')
  }

  /** The keys that have an item, or a miss. */
  currentKeys(): string[] {
    return this.keys.currentKeys()
  }

  items(): Item<A>[] {
    return [...this.idle.toArray(), ...this.inUse.toArray()].map(({ key, value }) => [key, value])
  }

  close(): Promise<Closed> {
    this.isClosed = true
    this.calls.close()
    for (const entry of this.byAge.toArray()) this.retire(entry, 'closed')
    this.idle.close()
    this.byAge.close()
    return new Promise((resolve) => {
      this.closers.push(resolve)
      this.endCloseIfDrained()
    })
  }

  private refusal(key: string, signal: BasicSignal | undefined): Left<CacheError> | undefined {
    if (this.isClosed) return failure(key, 'closed')
    return signal?.aborted ? failure(key, 'aborted', signal.reason) : undefined
  }

  /** Retires the key's item if it has expired or is unhealthy. Gives a failure if `isHealthy` throws. */
  private retireIfUnfit(key: string): Left<CacheError> | undefined {
    const entry = this.keys.current(key)
    if (entry?.stage !== 'open') return undefined
    const { isHealthy } = this.settings
    try {
      if (this.idle.isOverdue(entry.place) || this.byAge.isOverdue(entry.age))
        this.retire(entry, 'expired')
      else if (isHealthy && !checkAnswer(isHealthy(entry.value, key), 'Cache: isHealthy'))
        this.retire(entry, 'unhealthy')
      return undefined
    } catch (cause) {
      this.retire(entry, 'unhealthy')
      return failure(key, 'threw', cause)
    }
  }

  /** Waits for room and runs `open`, in the async context of the call that missed. */
  private async open(entry: Entry<A>): Promise<void> {
    this.keys.at(entry.key).current = entry
    this.room.enqueue(entry)
    if (entry.stage === 'queued') await new Promise<void>((resume) => (entry.resume = resume))
    if (entry.stage === 'dropped') return
    const { open } = this.settings
    const { signal } = (entry.controller = newController())
    let opened: Either<unknown, A>
    try {
      opened = checkResult(await startTask(open(entry.key, signal), 'open'), 'open')
    } catch (cause) {
      opened = failure(entry.key, 'threw', cause)
    }
    entry.controller = entry.resume = undefined
    if (isLeft(opened)) this.failOpen(entry, opened)
    else this.completeOpen(entry, opened.right)
  }

  private admit(entry: Entry<A>): void {
    entry.stage = 'opening'
    this.keys.at(entry.key).opening++
    entry.resume?.()
  }

  private completeOpen(entry: Entry<A>, value: A): void {
    const thrown = this.resources.hold(entry, value)
    if (entry.stage === 'dropped') {
      void this.closeItem(entry, 'abandoned')
      return
    }
    this.endOpening(entry, 'open')
    if (thrown) {
      this.endCalls(entry, failure(entry.key, 'threw', thrown.cause))
      this.detach(entry)
      void this.closeItem(entry, 'abandoned')
      return
    }
    // All calls become users in one step, so that nothing can evict the item between them.
    entry.users = entry.calls.size
    this.endCalls(entry, undefined)
    if (entry.reason) return
    this.inUse.push(entry.place)
    this.byAge.push(entry.age)
  }

  private failOpen(entry: Entry<A>, failed: Left<unknown>): void {
    this.endCalls(entry, failed)
    this.drop(entry)
  }

  private endCalls(entry: Entry<A>, failed: Left<unknown> | undefined): void {
    for (let call; (call = entry.calls.first);) this.calls.end(call, failed)
  }

  private endOpening(entry: Entry<A>, stage: 'open' | 'dropped'): void {
    entry.stage = stage
    const state = this.keys.at(entry.key)
    state.opening--
    state.openEnded?.wake()
    state.openEnded = undefined
    this.keys.tidy(state)
  }

  private giveUp(call: WaitingCall<A>, reason: CacheError['reason'], cause?: unknown): void {
    const { entry } = call
    const failed = failure(entry.key, reason, cause)
    this.calls.end(call, failed)
    if (entry.calls.size > 0) return
    this.drop(entry)
    entry.controller?.abort(failed.left)
  }

  /** Forgets an entry that has no item and no calls. A second `drop` does nothing. */
  private drop(entry: Entry<A>): void {
    if (entry.stage === 'opening') {
      this.endOpening(entry, 'dropped')
      this.room.free(entry)
    }
    entry.stage = 'dropped'
    this.detach(entry)
    this.room.advance()
  }

  private endUse(entry: Entry<A>): void {
    if (--entry.users > 0) return
    if (entry.reason) {
      void this.closeItem(entry, entry.reason)
      return
    }
    this.idle.push(entry.place)
    this.room.advance()
    if (this.idle.size > this.settings.maxIdle) this.evict()
  }

  private evict(): Entry<A> | undefined {
    const entry = this.idle.first
    if (entry) this.retire(entry, 'evicted')
    return entry
  }

  /** Keeps new calls from getting an item, and closes the item if it is idle. The first reason counts. */
  private retire(entry: Entry<A>, reason: Reason): void {
    if (entry.reason) return
    entry.reason = reason
    this.detach(entry)
    if (entry.stage === 'open' && entry.users === 0) void this.closeItem(entry, reason)
  }

  private detach(entry: Entry<A>): void {
    entry.place.unlink()
    entry.age.unlink()
    if (this.keys.current(entry.key) !== entry) return
    const state = this.keys.at(entry.key)
    state.current = undefined
    this.keys.tidy(state)
  }

  private async closeItem(entry: Entry<A>, reason: Reason): Promise<void> {
    const state = this.keys.at(entry.key)
    state.closing++
    this.closing++
    await runAsync(this.resources.close(entry, reason, state))
    this.closing--
    state.closing--
    this.room.requeue(state.current)
    this.keys.tidy(state)
    if (entry.stage === 'open') this.room.free(entry)
    this.room.advance()
    this.endCloseIfDrained()
  }

  private endCloseIfDrained(): void {
    if (this.closers.length === 0 || this.room.taken > 0 || this.closing > 0) return
    const result: Closed = andFailures(right(undefined), this.resources.takeFailures())
    for (const resolve of this.closers.splice(0)) resolve(result)
  }
}
