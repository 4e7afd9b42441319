import type { KeyIndex } from '../keyIndex/keyIndex'
import type { Collation } from '../collation/collation'
import type { Item } from '../tree/item'
import { itemsBetween } from '../tree/iterate'
import { LABELLED } from '../tree/layout'
import type { Layout } from '../tree/layout'
import { fromColumns } from '../tree/load'
import type { Node } from '../tree/node'
import { flush } from '../tree/tail'
import type { Tail } from '../tree/tail'
import { lazyItems, sourceOf } from './interop/lazyItems'
import { OrderHandle } from './interop/orderHandle'
import { defineTag } from './interop/tag'
import type { KIND, ListKind } from './types'
import { consoleView, summary, toWire } from './view'
import type { WireItem } from './view'

/**
 * How many items searches by key have looked at in vain. Versions that are few edits apart share one,
 * so that their searches add up, and so that only one of them can spend the sum on an index.
 */
export interface Meter {
  items: number
}

/** Positions must be exact. A function of its own, so that the constructor stays small enough to inline. */
const checkSize = (kind: ListKind, root: Node<unknown>, tail: Tail<unknown> | undefined): void => {
  if (root.size + (tail?.length ?? 0) > Number.MAX_SAFE_INTEGER)
    throw new RangeError(`${kind}: a list cannot hold more than 2^53 - 1 items`)
}

const INSPECT = /*#__PURE__*/ Symbol.for('nodejs.util.inspect.custom')

/**
 * Both list types at run time: the items of `root`, then those of `tail`. A list that has an index
 * has labels in both.
 *
 * Tools see only `items`, `kind` and `order`. The rest is in private fields, which equality does not
 * compare and a deep freeze does not reach. A proxy or a copy of a list lacks those, so `recoverList` leads
 * from one to a list that has them. The hooks at the end, which test runners call on copies, do without.
 */
export class List<K extends ListKind, A> {
  declare readonly [KIND]: K
  readonly items: readonly Item<A>[]
  readonly kind: K
  readonly order: OrderHandle
  readonly #root: Node<A>
  readonly #tail: Tail<A> | undefined
  readonly #index: KeyIndex | undefined
  #tree: Node<A> | undefined
  #meter: Meter | undefined
  #twin: List<K, A> | undefined

  constructor(
    kind: K,
    order: OrderHandle,
    root: Node<A>,
    tail: Tail<A> | undefined,
    index: KeyIndex | undefined,
    meter: Meter | undefined,
  ) {
    if (root.size > 1e9) checkSize(kind, root, tail)
    // First, so that a comparison has filled it before it stops at another difference and prints.
    this.items = lazyItems(this)
    this.kind = kind
    this.order = order
    this.#root = root
    this.#tail = tail
    this.#index = index
    this.#meter = meter
  }

  static hasPrivateFields(value: unknown): value is List<ListKind, unknown> {
    return value instanceof List && #root in value
  }

  get collation(): Collation {
    return this.order.collation
  }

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

  get index(): KeyIndex | undefined {
    return this.#index
  }

  /** The layout for an edit that keeps the index. */
  get layout(): Layout {
    return this.#index === undefined ? this.collation.layout : LABELLED
  }

  get meter(): Meter {
    return (this.#meter ??= { items: 0 })
  }

  /** The list to edit, so that the result has an index if this one has got one: its twin, or itself. */
  get current(): List<K, A> {
    return this.#twin ?? this
  }

  /** Gives the list a twin, with the same items and a new index. */
  set current(twin: List<K, A>) {
    this.#twin = twin
  }

  /** The version that one edit makes. */
  next<B>(root: Node<B>, tail: Tail<B> | undefined, index: KeyIndex | undefined): List<K, B> {
    return new List(this.kind, this.order, root, tail, index, this.#meter)
  }

  /** A list of the same type and order. If `tree` is this list's own, `B` is `A` and so is the list. */
  withTree<B>(tree: Node<B>, index?: KeyIndex): List<K, B> {
    if ((tree as unknown) === (this.tail === undefined ? this.root : this.#tree)) {
      return this as unknown as List<K, B>
    }
    return new List(this.kind, this.order, tree, undefined, index, undefined)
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

const REBUILT = /*#__PURE__*/ new WeakMap<object, unknown>()

/** The list behind a proxy, or one made from a copy; `undefined` if the copy has lost its order or is out of it. */
export const recoverList = <K extends ListKind, A>(list: List<K, A>): List<K, A> | undefined => {
  const { items, kind, order } = list
  const known = REBUILT.get(list) ?? sourceOf(items)
  if (List.hasPrivateFields(known)) return known as List<K, A>
  const collation = OrderHandle.collationOf(order)
  if (collation === undefined) return undefined
  const columns = { keys: items.map(([key]) => key), values: items.map(([, value]) => value) }
  const isOutOfOrder = (key: string, i: number): boolean =>
    i > 0 && collation.order.compare(columns.keys[i - 1], key) > 0
  if (kind === 'Sorted' && columns.keys.some(isOutOfOrder)) return undefined
  const rebuilt = listOf(kind, collation, fromColumns(columns, collation.layout))
  REBUILT.set(list, rebuilt)
  return rebuilt
}

export const listOf = <K extends ListKind, A>(
  kind: K,
  collation: Collation,
  tree: Node<A>,
): List<K, A> => new List(kind, new OrderHandle(collation), tree, undefined, undefined, undefined)
