import type { Left } from 'fp-ts/Either'
import { WaitingCall, type Entry } from './entry'
import { ExpiringList } from './expiringList'
import { LinkedList } from './linkedList'
import type { BasicSignal, CacheError } from './types'

interface Subscription<A> {
  readonly calls: LinkedList<WaitingCall<A>>
  readonly listener: () => void
}

type GiveUp<A> = (call: WaitingCall<A>, reason: CacheError['reason'], cause?: unknown) => void

/** The waiting calls, with their timeouts and signals. */
export class WaitingCalls<A> {
  private readonly all: ExpiringList<WaitingCall<A>>
  /** One listener for each signal. Node takes O(n) to add a signal's nth listener, and warns after ten. */
  private readonly subscriptions = new WeakMap<BasicSignal, Subscription<A>>()

  /** `giveUp` must `end` the call. */
  constructor(
    timeoutMillis: number,
    private readonly giveUp: GiveUp<A>,
  ) {
    const timeOut = (call: WaitingCall<A>): void => {
      giveUp(call, 'timedOut')
    }
    this.all = new ExpiringList(timeoutMillis, timeOut, true)
  }

  /** Gives `undefined` once the call is a user of the item, or else the call's failure. */
  wait(entry: Entry<A>, signal: BasicSignal | undefined): Promise<Left<unknown> | undefined> {
    return new Promise((resolve) => {
      const call = new WaitingCall(entry, signal, resolve)
      entry.calls.push(call.inEntry)
      this.all.push(call.inAll)
      if (signal) this.subscriptionTo(signal).calls.push(call.inSignal)
    })
  }

  end(call: WaitingCall<A>, failure: Left<unknown> | undefined): void {
    const { signal } = call
    if (signal && call.inSignal.list?.size === 1) {
      signal.removeEventListener('abort', this.subscriptionTo(signal).listener)
      this.subscriptions.delete(signal)
    }
    call.inSignal.unlink()
    call.inEntry.unlink()
    call.inAll.unlink()
    call.resolve(failure)
  }

  checkTimer(): void {
    this.all.checkTimer()
  }

  close(): void {
    for (let call; (call = this.all.first);) this.giveUp(call, 'closed')
    this.all.close()
  }

  private subscriptionTo(signal: BasicSignal): Subscription<A> {
    const known = this.subscriptions.get(signal)
    if (known) return known
    const calls = new LinkedList<WaitingCall<A>>()
    const listener = (): void => {
      for (let call; (call = calls.first);) this.giveUp(call, 'aborted', signal.reason)
    }
    signal.addEventListener('abort', listener)
    const subscription = { calls, listener }
    this.subscriptions.set(signal, subscription)
    return subscription
  }
}
