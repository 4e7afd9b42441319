/**
 * Counts things by identity (SameValueZero). A count of 0 stays until a sweep, which comes once a
 * quarter of the entries are 0. The alternatives are slow at size in V8: a WeakMap at taking in new
 * objects, and a Map at deleting and adding one key over and over.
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
    this.counts.set(thing, count)
    if (before === 0) this.zeros--
    if (count === 0 && ++this.zeros * 4 > this.counts.size) this.sweep()
    return count
  }

  private sweep(): void {
    for (const [thing, count] of this.counts) if (count === 0) this.counts.delete(thing)
    this.zeros = 0
  }
}
