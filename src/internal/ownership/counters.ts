import { isObject } from '../check/arguments'
import { originalOf, type Node } from '../tree/node'

/**
 * A count for each resource, by identity (SameValueZero).
 *
 * Keys, descriptors and pooled connections come back often, and V8 slows down when one key of a large
 * Map is deleted and added again and again. So counts of 0 are not deleted at once. Those of primitives
 * are swept when they pass a quarter of the Map. Those of objects are in a WeakMap.
 */
export class IdentityCounter {
  private readonly counts = new Map<unknown, number>()
  private readonly objects = new WeakMap<object, number>()
  private zeros = 0

  count(identity: unknown): number {
    return (isObject(identity) ? this.objects.get(identity) : this.counts.get(identity)) ?? 0
  }

  /** Gives the new count. */
  add(identity: unknown, step: number): number {
    const before = isObject(identity) ? this.objects.get(identity) : this.counts.get(identity)
    const count = (before ?? 0) + step
    if (isObject(identity)) {
      this.objects.set(identity, count)
      return count
    }
    this.counts.set(identity, count)
    if (before === 0) this.zeros--
    if (count === 0) this.zeros++
    if (this.zeros * 4 > this.counts.size) this.sweep()
    return count
  }

  private sweep(): void {
    for (const [identity, count] of this.counts) if (count === 0) this.counts.delete(identity)
    this.zeros = 0
  }
}

/**
 * A count for each tree node, which its labelled copies share. Nodes seldom come back, and a Map adds them
 * twice as fast as a WeakMap.
 */
export class NodeCounter {
  private readonly counts = new Map<object, number>()

  count(node: Node<unknown>): number {
    return this.counts.get(originalOf(node)) ?? 0
  }

  /** Gives the new count. */
  add(node: Node<unknown>, step: 1 | -1): number {
    const count = this.count(node) + step
    if (count === 0) this.counts.delete(originalOf(node))
    else this.counts.set(originalOf(node), count)
    return count
  }
}
