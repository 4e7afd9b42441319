import type { Collation } from '../collation/collation'
import { familyAfterCut, type Family } from '../keyIndex/family'
import type { KeyIndex } from '../keyIndex/keyIndex'
import type { Item } from '../tree/item'
import { itemsBetween } from '../tree/iterate'
import { LABELLED, type Layout } from '../tree/layout'
import { isSameNode, type Node } from '../tree/node'
import { flush, type Tail } from '../tree/tail'
import { lazyItems } from './interop/lazyItems'
import { OrderHandle } from './interop/orderHandle'
import { defineTag } from './interop/tag'
import type { KIND, ListKind } from './types'
import { consoleView, summary, toWire, type WireItem } from './view'

/** Positions must be exact. A function of its own, so that the constructor stays small enough to inline. */
const checkSize = (kind: ListKind, root: Node<unknown>, tail: Tail<unknown> | undefined): void => {
  if (root.size + (tail?.length ?? 0) > Number.MAX_SAFE_INTEGER)
    throw new RangeError(`${kind}: a list cannot hold more than 2^53 - 1 items`)
}

const INSPECT = /*#__PURE__*/ Symbol.for('nodejs.util.inspect.custom')

/**
 * Both list types at run time. The items are those of `root`, and then those of `tail`. A list that has an
 * index has labels in both. A list's items never change, but indexing may replace its tree by an equal one.
 *
 * Other tools see only `items`, `kind` and `order`. The rest is in private fields, which deep equality does
 * not compare and a deep freeze does not reach. A proxy or a copy of a list has no private fields, so
 * `recoverList` finds a list that does. Test runners call `size` and the last five methods on such copies.
 */
export class List<K extends ListKind, A> {
  declare readonly [KIND]: K
  readonly items: readonly Item<A>[]
  readonly kind: K
  readonly order: OrderHandle
  #root: Node<A>
  #tail: Tail<A> | undefined
  #index: KeyIndex | undefined
  #tree: Node<A> | undefined
  #family: Family | undefined

  constructor(
    kind: K,
    order: OrderHandle,
    root: Node<A>,
    tail: Tail<A> | undefined,
    index: KeyIndex | undefined,
    family: Family | undefined,
  ) {
    if (root.size > 1e9) checkSize(kind, root, tail)
    // `items` comes first. A comparison then fills it before it can fail on `kind` and print the list.
    this.items = lazyItems(this)
    this.kind = kind
    this.order = order
    this.#root = root
    this.#tail = tail
    this.#index = index
    this.#family = family
  }

  static hasPrivateFields(value: unknown): value is List<ListKind, unknown> {
    return value instanceof List && #root in value
  }

  get collation(): Collation {
    return this.order.collation
  }

  /** The tree without the tail's items. `tree` has all items. */
  get root(): Node<A> {
    return this.#root
  }

  get tail(): Tail<A> | undefined {
    return this.#tail
  }

  /** Jest reads this of any iterable, so it works on a proxy or a copy too. */
  get size(): number {
    if (!(#root in this)) return (this as List<K, A>).items.length
    return this.tail === undefined ? this.root.size : this.root.size + this.tail.length
  }

  /** All the items as one tree, the same one each time. */
  get tree(): Node<A> {
    if (this.tail === undefined) return this.root
    return (this.#tree ??= flush(this.root, this.tail, this.layout))
  }

  /** The key index of an unsorted list that has one. */
  get index(): KeyIndex | undefined {
    return this.#index
  }

  /** The layout for an edit that keeps the index. */
  get layout(): Layout {
    return this.#index === undefined ? this.collation.layout : LABELLED
  }

  /** The versions that this unsorted list counts its scans with. The lists made from it inherit them. */
  get family(): Family | undefined {
    return this.#family
  }

  set family(family: Family | undefined) {
    this.#family = family
  }

  /** For indexing only. `tree` must be a labelled copy of `this.tree`. */
  replaceTree(tree: Node<A>, index: KeyIndex): void {
    this.#root = tree
    this.#tail = this.#tree = undefined
    this.#index = index
  }

  /** A new version with these parts. */
  next<B>(root: Node<B>, tail: Tail<B> | undefined, index: KeyIndex | undefined): List<K, B> {
    return new List(this.kind, this.order, root, tail, index, this.#family)
  }

  /** A version with this tree and no tail. If the tree is this list's own, the result is this list. */
  withTree<B>(tree: Node<B>, index?: KeyIndex): List<K, B> {
    const own = this.#tail === undefined ? this.#root : this.#tree
    // With the same tree, `B` is `A`.
    if (own !== undefined && isSameNode(tree, own)) return this as unknown as List<K, B>
    const family = this.#family && familyAfterCut(this.#family, this.size, tree.size)
    return new List(this.kind, this.order, tree, undefined, index, family)
  }

  [Symbol.iterator](): Iterator<Item<A>> {
    if (!(#root in this)) return (this as List<K, A>).items[Symbol.iterator]()
    return itemsBetween(this.tree, 0, this.size, 1)
  }

  /**
   * fast-deep-equal and its relatives compare by `valueOf` if a class defines it, and otherwise by
   * `toString`, which shows only the first items. With this, they never call different lists equal.
   */
  valueOf(): this {
    return this
  }

  toString(): string {
    return summary(this.kind, this, this.size)
  }

  toJSON(): WireItem<A>[] {
    return Array.from(this, toWire)
  }

  [INSPECT](_depth: number, options?: { readonly maxArrayLength?: number | null }): unknown {
    return consoleView(this.kind, this, this.size, options?.maxArrayLength)
  }
}

// The tag keeps Vue from wrapping a list. lodash would refuse to compare or copy one by it.
// React Native's Babel preset cannot parse a `static` block, so this stands outside the class.
defineTag(List.prototype, ({ kind }: List<ListKind, unknown>) => kind, 'Object')

export const listOf = <K extends ListKind, A>(
  kind: K,
  collation: Collation,
  tree: Node<A>,
): List<K, A> => new List(kind, new OrderHandle(collation), tree, undefined, undefined, undefined)

export type SortedList<A> = List<'Sorted', A>
export type UnsortedList<A> = List<'Unsorted', A>
