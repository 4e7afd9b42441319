import { isSome } from 'fp-ts/Option'
import { isObject } from '../check/arguments'
import type { Item } from '../tree/item'
import { isLeaf, isSameNode, keyAt, type Node } from '../tree/node'
import { IdentityCounter, NodeCounter } from './counters'
import { ownsAny, selectInside, type Part, type Resource } from './policy'
import type { Policy } from './types'

/** The identity that `Map` and `Set` use: `===`, except that `NaN` is itself. */
const sameValueZero = (first: unknown, second: unknown): boolean =>
  first === second || (first !== first && second !== second)

/** What one operation did to the counts. */
export class CountChanges<A = unknown> {
  /** The resources that got their first reference. */
  readonly gained: Resource[] = []
  /** The resources that lost their last reference, in the order of disposal. */
  readonly lost: Resource[] = []
  /** The leaves that got their first reference. */
  readonly leaves: Node<A>[] = []
  /** What `select` threw. The value that it threw on counts as holding nothing. */
  readonly thrown: unknown[] = []
}

/** What `select` found in a value, and how many references the value has. */
interface Selection {
  references: number
  readonly found: readonly unknown[]
}

/**
 * Counts the references from trees and single items to resources. It also counts references to nodes.
 * It visits a node's slots only when that count goes from 0 to 1 or from 1 to 0, so shared nodes cost nothing.
 */
export class ReferenceCounts<A> {
  private readonly nodes = new NodeCounter()
  private readonly counts = {
    key: new IdentityCounter(),
    value: new IdentityCounter(),
    inside: new IdentityCounter(),
  }
  /** Kept while a value is held, so that changing the value in place upsets no count. */
  private readonly selections = new WeakMap<object, Selection>()
  private readonly ownsAny: boolean

  constructor(private readonly policy: Policy<A, unknown>) {
    this.ownsAny = ownsAny(policy)
  }

  holds({ part, identity }: Resource): boolean {
    return this.counts[part].count(identity) > 0
  }

  /** The owned parts of an item, held or not. */
  resourcesOf(key: string, value: A): Resource[] {
    const found = this.selectionOf(value, new CountChanges()).found
    const resources = found.map((identity): Resource => ({ part: 'inside', key, identity }))
    if (isSome(this.policy.value)) resources.push({ part: 'value', key, identity: value })
    if (isSome(this.policy.key)) resources.push({ part: 'key', key, identity: key })
    return resources
  }

  /** The items under `node` that have an owned part with no reference, in list order. */
  unheldItems(node: Node<A>, items: Item<A>[] = []): Item<A>[] {
    if (this.holdsNode(node)) return items
    if (isLeaf(node)) {
      node.slots.forEach((value, i) => {
        const key = keyAt(node, i)
        if (!this.resourcesOf(key, value).every((one) => this.holds(one))) items.push([key, value])
      })
    } else {
      for (const child of node.slots) this.unheldItems(child, items)
    }
    return items
  }

  hold(node: Node<A>, changes: CountChanges): void {
    if (this.ownsAny && this.nodes.add(node, 1) === 1) {
      this.holdSlots(node, 0, node.slots.length, changes)
    }
  }

  drop(node: Node<A>, changes: CountChanges): void {
    if (this.ownsAny && this.nodes.add(node, -1) === 0) {
      this.dropSlots(node, 0, node.slots.length, changes)
    }
  }

  /**
   * Has the effect of `hold(next)` and then `drop(old)`. Usually `next` is new and `old` has one
   * reference. Then the slots that they share at either end keep their counts, and are skipped.
   */
  swap(old: Node<A>, next: Node<A>, changes: CountChanges): void {
    if (old.height !== next.height || this.holdsNode(next) || this.nodes.count(old) !== 1) {
      this.hold(next, changes)
      this.drop(old, changes)
      return
    }
    this.nodes.add(next, 1)
    this.nodes.add(old, -1)
    const same = (i: number, j: number): boolean =>
      isLeaf(old) || isLeaf(next)
        ? sameValueZero(old.slots[i], next.slots[j]) && keyAt(old, i) === keyAt(next, j)
        : isSameNode(old.slots[i], next.slots[j])
    let from = 0
    let oldTo = old.slots.length
    let nextTo = next.slots.length
    while (from < oldTo && from < nextTo && same(from, from)) from++
    while (from < oldTo && from < nextTo && same(oldTo - 1, nextTo - 1)) {
      oldTo--
      nextTo--
    }
    if (!isLeaf(old) && !isLeaf(next) && oldTo === from + 1 && nextTo === from + 1) {
      this.swap(old.slots[from], next.slots[from], changes)
    } else {
      this.holdSlots(next, from, nextTo, changes)
      this.dropSlots(old, from, oldTo, changes)
    }
  }

  /** Adds a reference to each owned part of an item (`step` 1), or removes one (-1). */
  countItem(key: string, value: A, step: 1 | -1, changes: CountChanges): void {
    if (this.policy.inside) this.countInside(key, value, step, changes)
    if (isSome(this.policy.value)) this.count('value', key, value, step, changes)
    if (isSome(this.policy.key)) this.count('key', key, key, step, changes)
  }

  /** True of every node if nothing is owned, so that no tree is ever visited. */
  private holdsNode(node: Node<A>): boolean {
    return !this.ownsAny || this.nodes.count(node) > 0
  }

  private count(
    part: Part,
    key: string,
    identity: unknown,
    step: 1 | -1,
    changes: CountChanges,
  ): void {
    const count = this.counts[part].add(identity, step)
    if (count === 0) changes.lost.push({ part, key, identity })
    else if (count === 1 && step === 1) changes.gained.push({ part, key, identity })
  }

  private countInside(key: string, value: A, step: 1 | -1, changes: CountChanges): void {
    const entry = this.selectionOf(value, changes)
    if (entry.references === 0 && isObject(value)) this.selections.set(value, entry)
    entry.references += step
    for (const identity of entry.found) this.count('inside', key, identity, step, changes)
  }

  private selectionOf(value: A, changes: CountChanges): Selection {
    const known = isObject(value) ? this.selections.get(value) : undefined
    if (known && known.references > 0) return known
    try {
      return { references: 0, found: selectInside(this.policy, value) }
    } catch (cause) {
      changes.thrown.push(cause)
      return { references: 0, found: [] }
    }
  }

  private holdSlots(node: Node<A>, from: number, to: number, changes: CountChanges): void {
    if (isLeaf(node)) changes.leaves.push(node)
    for (let i = from; i < to; i++) {
      if (isLeaf(node)) this.countItem(keyAt(node, i), node.slots[i], 1, changes)
      else this.hold(node.slots[i], changes)
    }
  }

  private dropSlots(node: Node<A>, from: number, to: number, changes: CountChanges): void {
    for (let i = to - 1; i >= from; i--) {
      if (isLeaf(node)) this.countItem(keyAt(node, i), node.slots[i], -1, changes)
      else this.drop(node.slots[i], changes)
    }
  }
}
