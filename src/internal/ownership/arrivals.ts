import { originalOf, type Node } from '../tree/node'
import { IdentityCounter } from './counters'
import type { Resource } from './policy'

/**
 * Tells an old version's descriptor 3, which was closed, from the descriptor 3 that was handed over since.
 * A leaf cannot hold a resource that arrived after the leaf was first in the list.
 *
 * Keys are left out. A key names its resource, so an old version's key names the new resource too.
 */
export class Arrivals {
  private time = 0
  /** When each held resource arrived. Those of the first list arrived at 0. */
  private readonly resources = new IdentityCounter()
  private readonly leaves = new WeakMap<object, number>()

  add({ part, identity }: Resource): void {
    if (part !== 'key') this.resources.add(identity, ++this.time - this.resources.count(identity))
  }

  delete({ part, identity }: Resource): void {
    const time = part === 'key' ? 0 : this.resources.count(identity)
    if (time > 0) this.resources.add(identity, -time)
  }

  addLeaf(leaf: Node<unknown>): void {
    if (!this.hasLeaf(leaf)) this.leaves.set(originalOf(leaf), this.time)
  }

  hasLeaf(leaf: Node<unknown>): boolean {
    return this.leaves.has(originalOf(leaf))
  }

  isNewerThan({ part, identity }: Resource, leaf: Node<unknown>): boolean {
    const first = this.leaves.get(originalOf(leaf)) ?? this.time
    return part !== 'key' && this.resources.count(identity) > first
  }
}
