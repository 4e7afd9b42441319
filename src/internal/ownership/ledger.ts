import { isLeft, left, right } from 'fp-ts/Either'
import type { Either } from 'fp-ts/Either'
import type { Item } from '../tree/item'
import { EMPTY, isLeaf } from '../tree/node'
import type { Node } from '../tree/node'
import { isObject } from './counter'
import { identityOf, Movement, Tally } from './tally'
import type { Part, Resource } from './tally'

/** A move that would bring back disposed objects gives them on the left, and changes nothing. */
export type Move<A, B> = Either<readonly Resource<A>[], B>

/**
 * Works out what is due for disposal as an owner's versions come and go. It runs no effect.
 */
export class Ledger<A> {
  private tree: Node<A> = EMPTY
  /** What the present version holds. */
  private readonly present: Tally<A>
  /** What the present version and all leases hold. */
  private readonly kept: Tally<A>
  /** Objects that have fallen due. Being weak, it does not grow with what has passed through. */
  private readonly disposed = new WeakSet()
  /** Due, but not yet claimed. A key or a primitive that comes back before then is spared. */
  private readonly pending = {
    key: new Map<unknown, Resource<A>>(),
    value: new Map<unknown, Resource<A>>(),
  }
  /** Handed back while a lease still holds them. */
  private readonly disowned = { key: new Set<unknown>(), value: new Set<unknown>() }

  constructor(private readonly parts: readonly Part[]) {
    this.present = new Tally(parts)
    this.kept = new Tally(parts)
    for (const tally of [this.present, this.kept]) tally.hold(EMPTY, new Movement())
  }

  /** Makes `next` the present version, and gives what is due. */
  moveTo(next: Node<A>): Move<A, Resource<A>[]> {
    const moved = this.swap(next)
    return isLeft(moved) ? moved : right(this.fallDue(moved.right.kept))
  }

  /** Makes `next` the present version, and gives the items whose owned parts left, in list order. */
  disownTo(next: Node<A>): Move<A, Item<A>[]> {
    const before = this.tree
    const moved = this.swap(next)
    if (isLeft(moved)) return moved
    for (const resource of moved.right.present.left) {
      if (this.kept.holds(resource)) this.disowned[resource.part].add(identityOf(resource))
    }
    return right(this.parts.length === 0 ? [] : this.departed(before, []))
  }

  /** Holds an item outside any version until the function returned is called. */
  holdItem(key: string, value: A): () => Resource<A>[] {
    this.kept.countItem(key, value, 1, new Movement())
    for (const part of this.parts) this.takeOver({ part, key, value })
    return () => {
      const movement = new Movement<A>()
      this.kept.countItem(key, value, -1, movement)
      return this.fallDue(movement)
    }
  }

  /** Keeps the present version until the function returned is called, which must be only once. */
  lease(): () => Resource<A>[] {
    const { tree } = this
    this.kept.hold(tree, new Movement())
    return () => {
      const movement = new Movement<A>()
      this.kept.drop(tree, movement)
      return this.fallDue(movement)
    }
  }

  isDisposed({ part, value }: Resource<A>): boolean {
    return part === 'value' && isObject(value) && this.disposed.has(value)
  }

  /** Whether a resource that fell due still is. Ask once, right before disposing of it. */
  claim(resource: Resource<A>): boolean {
    const pending = this.pending[resource.part]
    return pending.get(identityOf(resource)) === resource && pending.delete(identityOf(resource))
  }

  private swap(next: Node<A>): Move<A, Record<'present' | 'kept', Movement<A>>> {
    const kept = new Movement<A>()
    this.kept.swap(this.tree, next, kept)
    const refused = kept.entered.filter((resource) => this.isDisposed(resource))
    if (refused.length > 0) {
      this.kept.swap(next, this.tree, new Movement())
      return left(refused)
    }
    const present = new Movement<A>()
    this.present.swap(this.tree, next, present)
    for (const resource of present.entered) this.takeOver(resource)
    this.tree = next
    return right({ present, kept })
  }

  private takeOver(resource: Resource<A>): void {
    if (this.isDisposed(resource)) return
    this.pending[resource.part].delete(identityOf(resource))
    this.disowned[resource.part].delete(identityOf(resource))
  }

  private fallDue(movement: Movement<A>): Resource<A>[] {
    return movement.left.filter((resource) => {
      const identity = identityOf(resource)
      if (this.isDisposed(resource) || this.disowned[resource.part].delete(identity)) return false
      if (isObject(identity)) this.disposed.add(identity)
      this.pending[resource.part].set(identity, resource)
      return true
    })
  }

  private departed(node: Node<A>, items: Item<A>[]): Item<A>[] {
    if (this.present.has(node)) return items
    if (isLeaf(node)) {
      node.keys.forEach((key, i) => {
        const value = node.slots[i]
        if (this.parts.some((part) => !this.present.holds({ part, key, value })))
          items.push([key, value])
      })
    } else {
      for (const child of node.slots) this.departed(child, items)
    }
    return items
  }
}
