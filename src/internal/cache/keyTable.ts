import type { Pending } from '../ownership/pendingByKey'
import type { Entry } from './entry'

/** What is going on under one key. */
export class KeyState<A> {
  /** The entry that a new call gets or waits for. */
  current: Entry<A> | undefined = undefined
  /** How many opens are running, apart from abandoned ones. */
  opening = 0
  /** How many items are being closed. */
  closing = 0
  /** Woken when an open ends or is abandoned. */
  openEnded: Pending | undefined = undefined

  get isUnused(): boolean {
    return this.current === undefined && this.opening === 0 && this.closing === 0
  }
}

/**
 * The state of each key. V8 slows down when one key of a large Map is deleted and added again and again,
 * so unused states are deleted in batches.
 */
export class KeyTable<A> {
  private readonly states = new Map<string, KeyState<A>>()
  private unusedSinceSweep = 0

  current(key: string): Entry<A> | undefined {
    return this.states.get(key)?.current
  }

  currentKeys(): string[] {
    return [...this.states.keys()].filter((key) => this.current(key) !== undefined)
  }

  /** Call `tidy` after any change that may leave the state unused. */
  at(key: string): KeyState<A> {
    let state = this.states.get(key)
    if (state === undefined) this.states.set(key, (state = new KeyState()))
    return state
  }

  tidy(state: KeyState<A>): void {
    if (!state.isUnused || ++this.unusedSinceSweep * 2 < this.states.size) return
    for (const [key, { isUnused }] of this.states) if (isUnused) this.states.delete(key)
    this.unusedSinceSweep = 0
  }
}
