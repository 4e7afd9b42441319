// Watches a cache from outside, and notes each rule of docs/cache.md that it breaks.
import { AsyncLocalStorage } from 'node:async_hooks'
import type fc from 'fast-check'
import * as E from 'fp-ts/Either'
import { Cache, Policy, Unsorted } from 'fp-ts-string-list'
import type { Clock } from './clock'
import { reasonOf, start } from './fixtures'

type Result = E.Either<unknown, unknown>
export type Behaviour = 'succeeds' | 'fails' | 'throws' | 'rejects' | 'hangs'
export type Limits = Pick<
  Cache.Options<never, never, never>,
  'capacity' | 'maxIdle' | 'idleMillis' | 'lifeMillis' | 'timeoutMillis'
>

/** One run of `open`. It also serves as the value, or the error, that the open gives. */
class Item {
  stage: 'opening' | 'failed' | 'open' | 'closing' | 'closed' = 'opening'
  isInvalidated = false
  isHealthy = true
  users = 0
  openedAt = Infinity
  usedAt = Infinity
  useOrder = Infinity

  constructor(
    readonly key: string,
    readonly signal: AbortSignal,
  ) {}

  get isOpening() {
    return this.stage === 'opening' && !this.signal.aborted
  }

  get exists() {
    return this.stage === 'open' || this.stage === 'closing'
  }
}

class Call {
  outcome: { result?: Result } = {}
  stage: 'waiting' | 'using' | 'used' = 'waiting'
  /** The open that was running for its key while it waited. */
  joined: Item | undefined
  readonly controller = new AbortController()

  constructor(
    readonly key: string,
    readonly startedAt: number,
    /** The items that were stale when the call started. */
    readonly stale: Item[],
    readonly behaviour: Behaviour,
  ) {}

  get isWaiting() {
    return this.stage === 'waiting' && !this.outcome.result
  }
}

export const context = new AsyncLocalStorage<Call>()

export class Model {
  readonly broken: string[] = []
  private readonly cache: Cache.Cache<unknown, unknown, Item>
  private readonly items: Item[] = []
  private readonly calls: Call[] = []
  private readonly closes: { result?: Result }[] = []
  /** The keys that an open has created, and no disposer has removed since. */
  private readonly files = new Set<string>()
  private readonly count = { uses: 0, events: 0, unreported: 0, hanging: 0 }

  constructor(
    private readonly limits: Limits,
    private readonly scheduler: fc.Scheduler,
    private readonly clock: Clock,
    private readonly behave: () => Behaviour,
  ) {
    this.cache = Cache.make(Policy.ownBoth(this.unlink, this.dispose))({
      ...limits,
      open: this.open,
      isHealthy: (item) => item.isHealthy,
      onClosed: (event) => () => {
        this.count.events++
        this.count.unreported -= event.failures.length
        if (this.behave() === 'throws' && this.closes.length === 0 && event.failures.length === 0)
          throw new Error('onClosed')
      },
    })()
  }

  use(key: string) {
    const stale = this.itemsOf(key).filter((item) => this.isStale(item))
    const call = new Call(key, this.clock.now, stale, this.behave())
    const isLate = this.closes.length > 0
    call.joined = this.itemsOf(key).find((item) => item.isOpening && !item.isInvalidated)
    this.calls.push(call)
    const f = (item: Item) => () => {
      this.check(1, (call.joined ?? item) === item && item.key === key, 'a call gets its own open')
      this.check(3, item.stage === 'open', 'f gets an open item')
      this.check(4, !stale.includes(item), 'f gets no stale item')
      this.check(5, !item.signal.aborted, 'f gets no abandoned item')
      this.check(7, !isLate, 'a call after close is refused')
      this.check(8, context.getStore() === call, "f runs in its caller's context")
      call.stage = 'using'
      item.users++
      return this.perform(call.behaviour, call, () => {
        call.stage = 'used'
        item.users--
        item.usedAt = this.clock.now
        item.useOrder = this.count.uses++
      })
    }
    const task = this.cache.use(key, f, { signal: call.controller.signal })
    call.outcome = context.run(call, () => start(task))
  }

  invalidate(key: string) {
    for (const item of this.itemsOf(key)) item.isInvalidated = true
    this.cache.invalidate(key)()
  }

  /** Invalidates the keys up to this one, by a test. */
  invalidateUpTo(last: string) {
    for (const item of this.items) if (item.key <= last) item.isInvalidated = true
    this.cache.invalidate((key) => key <= last)()
  }

  sicken(key: string) {
    for (const item of this.itemsOf(key)) if (item.exists) item.isHealthy = false
  }

  abort(key: string) {
    const unfinished = ({ outcome, controller }: Call) =>
      !outcome.result && !controller.signal.aborted
    this.calls.find((call) => call.key === key && unfinished(call))?.controller.abort()
  }

  close() {
    this.closes.push(start(this.cache.close))
  }

  /** What must hold whenever no promise can settle. */
  checkAtRest() {
    const { capacity, maxIdle = Infinity } = this.limits
    const waiting = this.calls.filter((call) => call.isWaiting)
    const cached = Unsorted.values(this.cache.read())
    const idle = cached.filter((item) => item.users === 0)
    for (const call of this.calls) this.checkCall(call)
    for (const item of this.items) {
      if (item.isOpening)
        this.check(
          5,
          waiting.some(({ joined }) => joined === item),
          'an open has a caller',
        )
      if (item.stage === 'open' && item.users === 0)
        this.check(3, cached.includes(item), 'an unused item is cached or closed')
    }
    this.check(2, idle.length <= maxIdle, 'at most maxIdle items are idle')
    this.check(3, !cached.some((item) => this.hasExpired(item)), 'expired items leave')
    this.check(8, !this.clock.keepsAlive || waiting.length > 0, 'only a wait keeps a process alive')
    // An item is reported once its key is disposed of too, and takes room until then.
    const unreported =
      this.items.filter(({ stage }) => stage === 'closed').length - this.count.events
    if (unreported > 0) return
    for (const { key, joined } of waiting) {
      if (joined || this.itemsOf(key).some(({ stage }) => stage === 'closing')) continue
      this.check(2, this.roomTaken() >= capacity, 'a miss waits only in a full cache')
    }
    const isDrained = !this.items.some((item) => item.exists)
    for (const { result } of this.closes) this.check(7, !isDrained || !!result, 'close ends')
  }

  /** What must hold after `close`, once all work has ended that ever will. */
  checkAtEnd() {
    if (this.count.hanging > 0) return
    const closed = this.items.filter(({ stage }) => stage === 'closed')
    this.check(6, this.count.unreported === 0, 'onClosed gets every failed disposal')
    this.check(8, closed.length === this.count.events, 'onClosed runs once for each item')
    this.check(8, !this.items.some((item) => item.exists) && this.files.size === 0, 'nothing leaks')
    this.check(8, this.clock.timers.size === 0, 'no timer is left')
  }

  private checkCall(call: Call) {
    const { joined, outcome, controller, behaviour } = call
    const { result } = outcome
    const reason = reasonOf(outcome)
    const isOverdue = this.clock.now - call.startedAt >= (this.limits.timeoutMillis ?? Infinity)
    if (call.stage === 'using') {
      this.check(5, !result, 'nothing interrupts f')
      this.check(7, !this.closes.some((close) => close.result), 'close waits for f')
    } else if (call.stage === 'used') {
      const given = result && E.toUnion(result)
      const threw = behaviour === 'throws' || behaviour === 'rejects'
      const isSame = given === call && (result?._tag === 'Right') === (behaviour === 'succeeds')
      this.check(6, threw ? reason === 'threw' : isSame, 'use gives what f gave, at once')
    } else if (!result) {
      this.check(1, !joined || joined.isOpening, 'the end of an open reaches all its calls')
      this.check(5, !isOverdue && !controller.signal.aborted, 'a call can give up')
      this.check(7, this.closes.length === 0, 'close frees waiting calls')
    } else if (reason === 'timedOut') this.check(5, isOverdue, 'no call times out early')
    else if (reason === 'aborted') this.check(5, controller.signal.aborted, 'an abort has a cause')
    else if (reason === 'closed') this.check(7, this.closes.length > 0, 'only close refuses')
    else {
      const error = E.toUnion(result)
      const cause = reason === 'threw' ? (error as Error).cause : error
      this.check(1, cause === joined, 'a call gets the error of its open')
    }
  }

  private readonly open = (key: string, signal: AbortSignal) => () => {
    const older = this.itemsOf(key)
    const isReplaceable = (old: Item) =>
      old.isOpening ? old.isInvalidated : !old.exists || (old.users > 0 && this.isStale(old))
    this.check(
      older.some((old) => old.isOpening) ? 1 : 3,
      older.every(isReplaceable),
      'a key is opened once',
    )
    this.check(2, this.roomTaken() < this.limits.capacity, 'capacity is a hard limit')
    this.check(7, this.closes.length === 0, 'nothing is opened after close')
    this.check(8, context.getStore()?.key === key, "open runs in a caller's context")
    const item = new Item(key, signal)
    this.items.push(item)
    for (const call of this.calls) if (call.key === key && call.isWaiting) call.joined ??= item
    const behaviour = this.behave()
    return this.perform(behaviour, item, () => {
      item.stage = behaviour === 'succeeds' ? 'open' : 'failed'
      item.openedAt = this.clock.now
      if (item.exists) this.files.add(key)
    })
  }

  private readonly dispose = (item: Item) => () => {
    this.check(3, item.stage === 'open' && item.users === 0, 'an item is closed once, when unused')
    this.check(
      7,
      item.signal.aborted || !this.closes.some(({ result }) => result),
      'close ends last',
    )
    if (item.isHealthy && !this.isStale(item) && this.closes.length === 0 && !item.signal.aborted) {
      const isOlder = (other: Item) => other.users === 0 && other.useOrder < item.useOrder
      const cached = Unsorted.values(this.cache.read())
      this.check(2, !cached.some(isOlder), 'the least recently used item is evicted')
    }
    item.stage = 'closing'
    return this.performDisposal(() => (item.stage = 'closed'))
  }

  private readonly unlink = (key: string) => () => {
    const isNeeded = (item: Item) => item.isOpening || item.users > 0
    const isCached = Unsorted.has(key)(this.cache.read())
    this.check(3, !isCached && !this.itemsOf(key).some(isNeeded), 'a key that is needed stays')
    this.files.delete(key)
    return this.performDisposal(() => undefined)
  }

  private performDisposal(onEnd: () => unknown) {
    const behaviour = this.behave()
    if (behaviour !== 'succeeds') this.count.unreported++
    return this.perform(behaviour, 'disposal', onEnd)
  }

  /** Ends when the scheduler chooses, with `payload` as its value, its error or what it throws. */
  private perform<T>(
    behaviour: Behaviour,
    payload: T,
    onEnd: () => unknown,
  ): Promise<E.Either<T, T>> {
    /* eslint-disable @typescript-eslint/only-throw-error -- the payload shows where it came from */
    if (behaviour === 'hangs') {
      if (!(payload instanceof Item)) this.count.hanging++
      return new Promise(() => undefined)
    }
    if (behaviour === 'throws') {
      onEnd()
      throw payload
    }
    return this.scheduler.schedule(Promise.resolve()).then(() => {
      onEnd()
      if (behaviour === 'rejects') throw payload
      return behaviour === 'fails' ? E.left(payload) : E.right(payload)
    })
    /* eslint-enable @typescript-eslint/only-throw-error */
  }

  private itemsOf(key: string) {
    return this.items.filter((item) => item.key === key)
  }

  private roomTaken() {
    return this.items.filter((item) => item.isOpening || (item.exists && !item.signal.aborted))
      .length
  }

  private hasExpired({ users, usedAt, openedAt }: Item) {
    const { idleMillis = Infinity, lifeMillis = Infinity } = this.limits
    const { now } = this.clock
    return now - openedAt >= lifeMillis || (users === 0 && now - usedAt >= idleMillis)
  }

  private isStale(item: Item) {
    return item.isInvalidated || !item.isHealthy || this.hasExpired(item)
  }

  private check(rule: number, holds: boolean, what: string) {
    if (!holds) this.broken.push(`rule ${rule}: ${what}`)
  }
}
