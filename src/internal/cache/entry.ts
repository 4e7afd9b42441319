import type { Left } from 'fp-ts/Either'
import type { Release } from '../ownership/resourceTracker'
import type { Controller } from './host'
import { Link, LinkedList } from './linkedList'
import type { BasicSignal, Reason } from './types'

/** One item, from the miss that asks for it until it is closed. */
export class Entry<A> {
  /** An entry is `dropped` if its open failed, or if all its calls gave up before it was open. */
  stage: 'queued' | 'opening' | 'open' | 'dropped' = 'queued'
  /** Set once new calls must not get this item. The item is then closed when it has no user. */
  reason: Reason | undefined = undefined
  /** How many calls have got the item and not yet ended. */
  users = 0
  /** The calls that wait for the item. */
  readonly calls = new LinkedList<WaitingCall<A>>()
  /** Its place in a queue of misses, and later among the idle items or those in use. */
  readonly place: Link<Entry<A>> = new Link(this)
  /** Its place among the cached items by age. */
  readonly age: Link<Entry<A>> = new Link(this)
  /** Resumes a miss that had to wait for room. */
  resume: (() => void) | undefined = undefined
  /** Set while `open` is running. */
  controller: Controller | undefined = undefined
  /** The miss that evicted this item, and gets its room. */
  successor: Entry<A> | undefined = undefined
  /** These two are set when `open` succeeds. */
  value!: A
  release!: Release

  constructor(readonly key: string) {}
}

/** A call of `use` that has not got its item yet. */
export class WaitingCall<A> {
  readonly inEntry: Link<WaitingCall<A>> = new Link(this)
  readonly inAll: Link<WaitingCall<A>> = new Link(this)
  readonly inSignal: Link<WaitingCall<A>> = new Link(this)

  constructor(
    readonly entry: Entry<A>,
    readonly signal: BasicSignal | undefined,
    readonly resolve: (failure: Left<unknown> | undefined) => void,
  ) {}
}
