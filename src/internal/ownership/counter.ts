export const isObject = (value: unknown): value is object =>
  typeof value === 'function' || (typeof value === 'object' && value !== null)

/** So few stale entries are not worth a sweep. */
const MIN_SWEEP = 64

/** Counts things by identity (SameValueZero), in memory that follows those now counted. */
export class Counter {
  private readonly objects = new WeakMap<object, number>()
  // A count of 0 stays until a sweep. In V8, deleting and adding one key over and over slows a
  // large Map to a crawl, since each deleted entry stays in the key's chain.
  private readonly primitives = new Map<unknown, number>()
  private zeros = 0

  count(thing: unknown): number {
    return (isObject(thing) ? this.objects.get(thing) : this.primitives.get(thing)) ?? 0
  }

  /** Gives the new count. */
  add(thing: unknown, step: 1 | -1): number {
    if (isObject(thing)) {
      const count = (this.objects.get(thing) ?? 0) + step
      if (count === 0) this.objects.delete(thing)
      else this.objects.set(thing, count)
      return count
    }
    const before = this.primitives.get(thing)
    const count = (before ?? 0) + step
    this.primitives.set(thing, count)
    if (before === 0) this.zeros--
    if (count === 0 && ++this.zeros > MIN_SWEEP && this.zeros * 2 > this.primitives.size)
      this.sweep()
    return count
  }

  private sweep(): void {
    for (const [thing, count] of this.primitives) if (count === 0) this.primitives.delete(thing)
    this.zeros = 0
  }
}
