export const isObject = (value: unknown): value is object =>
  typeof value === 'function' || (typeof value === 'object' && value !== null)

/**
 * Counts things by identity (SameValueZero).
 *
 * In V8, deleting and adding one key over and over slows a large Map down. Keys and numbers do come
 * back, so their count of 0 stays until a quarter of the entries are such. An object seldom does,
 * and may be large, so it goes at once. A WeakMap would be twice as slow at taking in new nodes.
 */
export class Counter {
  private readonly counts = new Map<unknown, number>()
  private zeros = 0

  count(thing: unknown): number {
    return this.counts.get(thing) ?? 0
  }

  /** Gives the new count. */
  add(thing: unknown, step: 1 | -1): number {
    const before = this.counts.get(thing)
    const count = (before ?? 0) + step
    if (count === 0 && isObject(thing)) this.counts.delete(thing)
    else this.counts.set(thing, count)
    if (before === 0) this.zeros--
    if (count === 0 && !isObject(thing)) this.zeros++
    if (this.zeros * 4 > this.counts.size) this.sweep()
    return count
  }

  private sweep(): void {
    for (const [thing, count] of this.counts) if (count === 0) this.counts.delete(thing)
    this.zeros = 0
  }
}
