import { blanks } from '../tree/arrays'
import { asRoot } from '../tree/balance'
import { leafWithHead, leafWithout } from '../tree/edit'
import { fromColumns } from '../tree/load'
import type { Columns } from '../tree/load'
import { EMPTY, keyAt, makeNode, withSlots } from '../tree/node'
import type { Leaf, Node } from '../tree/node'
import { DROP } from '../tree/verbs'
import type { Verb } from '../tree/verbs'
import { MAX_WIDTH } from '../tree/width'
import { compare, equal } from './collation'
import type { Collation } from './collation'
import { sortedByKey } from './sort'

/** An edit of a key that its leaf lacks, or the item that comes of it; and the slot before which it belongs. */
class Newcomer<X> {
  constructor(
    readonly key: string,
    readonly payload: X,
    readonly slot: number,
    readonly head: number,
  ) {}
}

/** Stable. Few are mostly told apart by their slots and heads, without a look at their keys. */
const inOrder = <X>(newcomers: Newcomer<X>[], collation: Collation): readonly Newcomer<X>[] => {
  if (newcomers.length > MAX_WIDTH) return sortedByKey(newcomers, collation)
  for (let i = 1; i < newcomers.length; i++) {
    const one = newcomers[i]
    let j = i
    for (; j > 0; j--) {
      const other = newcomers[j - 1]
      if (
        !(
          (one.slot - other.slot ||
            one.head - other.head ||
            compare(collation, one.key, other.key)) < 0
        )
      )
        break
      newcomers[j] = other
    }
    newcomers[j] = one
  }
  return newcomers
}

/** The items that sorted edits leave. */
const arrivals = <A, X>(
  sorted: readonly Newcomer<X>[],
  verb: Verb<A, X>,
  collation: Collation,
): Newcomer<A>[] => {
  const items: Newcomer<A>[] = []
  for (let i = 0; i < sorted.length; i++) {
    const { key, payload, slot, head } = sorted[i]
    const last = items.length > 0 ? items[items.length - 1] : undefined
    const old = last?.slot === slot && equal(collation, last.key, key) ? items.pop() : undefined
    const value = verb(old ? old.payload : DROP, payload)
    if (value !== DROP) items.push(new Newcomer(old?.key ?? key, value, slot, head))
  }
  return items
}

/** Up to this many items that come or go, a copy for each is quicker than one pass over the leaf. */
const FEW_CHANGES = 3

const NO_ITEMS: readonly never[] = []

/** Gathers the edits of one leaf after another, and makes a tree of each. */
export class Rewrite<A, X> {
  private leaf = EMPTY as Leaf<A>
  private values: readonly A[] = NO_ITEMS
  private readonly dropped = new Uint8Array(MAX_WIDTH)
  private drops = 0
  private newcomers: Newcomer<X>[] | undefined

  /** `byHeads` says that each newcomer has the leaf's prefix, and comes with its head. */
  constructor(
    private readonly verb: Verb<A, X>,
    private readonly collation: Collation,
    private readonly byHeads: boolean,
  ) {}

  begin(leaf: Leaf<A>): void {
    for (let i = 0; this.drops > 0; i++) {
      this.drops -= this.dropped[i]
      this.dropped[i] = 0
    }
    this.leaf = leaf
    this.values = leaf.slots
    this.newcomers = undefined
  }

  isDropped(slot: number): boolean {
    return this.dropped[slot] === 1
  }

  change(slot: number, argument: X): void {
    const value = this.verb(this.values[slot], argument)
    if (value === DROP) {
      this.dropped[slot] = 1
      this.drops++
    } else if (!Object.is(value, this.values[slot])) {
      const values = this.values === this.leaf.slots ? this.values.slice() : (this.values as A[])
      values[slot] = value
      this.values = values
    }
  }

  add(key: string, argument: X, slot: number, head: number): void {
    ;(this.newcomers ??= []).push(new Newcomer(key, argument, slot, head))
  }

  finish(): Node<A> {
    const { leaf, values, newcomers, collation } = this
    const items = newcomers
      ? arrivals(inOrder(newcomers, collation), this.verb, collation)
      : NO_ITEMS
    const changes = this.drops + items.length
    if (changes <= FEW_CHANGES && (this.byHeads || items.length === 0))
      return asRoot(
        this.spliced(values === leaf.slots ? leaf : withSlots(leaf, values), items),
        collation.weights,
      )
    const size = leaf.size - this.drops + items.length
    return this.byHeads && size <= MAX_WIDTH * 2
      ? asRoot(this.merged(items, size), collation.weights)
      : fromColumns(this.columns(items), collation.weights)
  }

  /** From the right, so that the slots hold. The casts do because these functions give a leaf for a leaf. */
  private spliced(first: Node<A>, items: readonly Newcomer<A>[]): Node<A> {
    let leaf = first as Leaf<A>
    for (
      let slot = first.size, i = items.length - 1, drops = this.drops;
      i >= 0 || drops > 0;
      slot--
    ) {
      if (slot < first.size && this.dropped[slot] === 1) {
        leaf = leafWithout(leaf, slot) as Leaf<A>
        drops--
      }
      for (; i >= 0 && items[i].slot >= slot; i--)
        leaf = leafWithHead(leaf, slot, items[i].key, items[i].head, items[i].payload) as Leaf<A>
    }
    return leaf
  }

  /** One pass that carries the heads over. They must all hold, and the items fit two leaves. */
  private merged(items: readonly Newcomer<A>[], size: number): Node<A> {
    const { leaf, values, dropped } = this
    const old = leaf.marks
    const marks = blanks<string | number>(size * 2)
    const slots = blanks<A>(size)
    for (let to = 0, from = 0, i = 0; ; i++) {
      for (const end = i < items.length ? items[i].slot : leaf.size; from < end; from++) {
        if (dropped[from] === 1) continue
        marks[to * 2] = old[from * 2]
        // `| 0` tells the engine that this store needs no write barrier.
        marks[to * 2 + 1] = (old[from * 2 + 1] as number) | 0
        slots[to++] = values[from]
      }
      if (i === items.length) return makeNode(0, size, marks, slots, leaf.skip)
      marks[to * 2] = items[i].key
      marks[to * 2 + 1] = items[i].head
      slots[to++] = items[i].payload
    }
  }

  /** The same items without heads. One loop for both would slow `merged`, which most leaves take. */
  private columns(items: readonly Newcomer<A>[]): Columns<A> {
    const keys: string[] = []
    const values: A[] = []
    for (let slot = 0, i = 0; slot <= this.leaf.size; slot++) {
      for (; i < items.length && items[i].slot <= slot; i++) {
        keys.push(items[i].key)
        values.push(items[i].payload)
      }
      if (slot === this.leaf.size || this.isDropped(slot)) continue
      keys.push(keyAt(this.leaf, slot))
      values.push(this.values[slot])
    }
    return { keys, values }
  }
}
