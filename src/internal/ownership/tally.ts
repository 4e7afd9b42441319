import { sameValueZero } from '../tree/item'
import { isLeaf } from '../tree/node'
import type { Node } from '../tree/node'
import { Counter } from './counter'

export type Part = 'key' | 'value'

/** The key or the value of an item. */
export interface Resource<A> {
  readonly part: Part
  readonly key: string
  readonly value: A
}

export const identityOf = ({ part, key, value }: Resource<unknown>): unknown =>
  part === 'key' ? key : value

/** What got its first holder, and what lost its last, in the order of disposal. */
export class Movement<A> {
  readonly entered: Resource<A>[] = []
  readonly left: Resource<A>[] = []
}

/**
 * Knows which resources a set of trees holds. It counts references to nodes, and goes into a node
 * only when its first reference comes or its last goes, so shared nodes cost nothing.
 */
export class Tally<A> {
  private readonly nodes = new Counter()
  private readonly counts = { key: new Counter(), value: new Counter() }

  /** `parts` are the owned ones, in the order of their disposal. */
  constructor(private readonly parts: readonly Part[]) {}

  has(node: Node<A>): boolean {
    return this.nodes.count(node) > 0
  }

  holds(resource: Resource<A>): boolean {
    return this.counts[resource.part].count(identityOf(resource)) > 0
  }

  hold(node: Node<A>, movement: Movement<A>): void {
    if (this.parts.length > 0 && this.nodes.add(node, 1) === 1) {
      this.holdSlots(node, 0, node.slots.length, movement)
    }
  }

  drop(node: Node<A>, movement: Movement<A>): void {
    if (this.parts.length > 0 && this.nodes.add(node, -1) === 0) {
      this.dropSlots(node, 0, node.slots.length, movement)
    }
  }

  /**
   * Like holding `next` and then dropping `old`. Where one simply takes the other's place, it also
   * takes over its references to the slots at either end that the two have in common.
   */
  swap(old: Node<A>, next: Node<A>, movement: Movement<A>): void {
    if (old.height !== next.height || this.nodes.count(old) !== 1 || this.has(next)) {
      this.hold(next, movement)
      this.drop(old, movement)
      return
    }
    this.nodes.add(next, 1)
    this.nodes.add(old, -1)
    const same = (i: number, j: number): boolean =>
      sameValueZero(old.slots[i], next.slots[j]) && (!isLeaf(old) || old.keys[i] === next.keys[j])
    let from = 0
    let oldTo = old.slots.length
    let nextTo = next.slots.length
    while (from < oldTo && from < nextTo && same(from, from)) from++
    while (from < oldTo && from < nextTo && same(oldTo - 1, nextTo - 1)) {
      oldTo--
      nextTo--
    }
    if (!isLeaf(old) && !isLeaf(next) && oldTo === from + 1 && nextTo === from + 1) {
      this.swap(old.slots[from], next.slots[from], movement)
    } else {
      this.holdSlots(next, from, nextTo, movement)
      this.dropSlots(old, from, oldTo, movement)
    }
  }

  /** Gives an item a holder outside any tree (`step` 1), or takes it away (-1). */
  countItem(key: string, value: A, step: 1 | -1, movement: Movement<A>): void {
    for (const part of this.parts) {
      const count = this.counts[part].add(part === 'key' ? key : value, step)
      if (count === 0) movement.left.push({ part, key, value })
      else if (count === 1 && step === 1) movement.entered.push({ part, key, value })
    }
  }

  private holdSlots(node: Node<A>, from: number, to: number, movement: Movement<A>): void {
    for (let i = from; i < to; i++) {
      if (isLeaf(node)) this.countItem(node.keys[i], node.slots[i], 1, movement)
      else this.hold(node.slots[i], movement)
    }
  }

  private dropSlots(node: Node<A>, from: number, to: number, movement: Movement<A>): void {
    for (let i = to - 1; i >= from; i--) {
      if (isLeaf(node)) this.countItem(node.keys[i], node.slots[i], -1, movement)
      else this.drop(node.slots[i], movement)
    }
  }
}
