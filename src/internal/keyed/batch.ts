import { assemble } from '../tree/assemble'
import { Weights } from '../tree/heads'
import type { Columns } from '../tree/load'
import { isLeaf, keyAt } from '../tree/node'
import type { Branch, Leaf, Node } from '../tree/node'
import { deletion, DROP } from '../tree/verbs'
import type { Verb } from '../tree/verbs'
import { MIN_FETCHED_SIZE } from '../tree/width'
import { equal } from './collation'
import type { Collation } from './collation'
import { edit, insertAfterEquals } from './edit'
import { Hands, IN_DOUBT } from './hands'
import { fetchChildren, fetchEdits, fetchKeys, fetchTies } from './prefetch'
import { Rewrite } from './rewrite'

/**
 * Deals edits down a tree, child by child, and copies each node that they touch once. That needs no
 * sort, and each node's keys are in the cache for all the edits that pass through it. An edit is known
 * by its number in the batch, and those of one key stay in order.
 */
class Dealer<A, X> {
  /** The edits that this pass could not place. Once one of a key is here, so are all later ones. */
  readonly deferred: number[] = []
  private readonly hands: Hands
  private readonly rewrite: Rewrite<A, X>
  private readonly isLarge: boolean

  /** It makes the edits with these `numbers`, or else all. */
  constructor(
    private readonly root: Node<A>,
    private readonly edits: Columns<X>,
    numbers: readonly number[] | undefined,
    private readonly verb: Verb<A, X>,
    private readonly collation: Collation,
    private readonly byHeads: boolean,
  ) {
    this.hands = new Hands(edits.keys, collation, root.height, numbers)
    this.rewrite = new Rewrite(verb, collation, byHeads)
    this.isLarge = root.size >= MIN_FETCHED_SIZE
  }

  dealAll(): Node<A> {
    return this.deal(this.root, 0, this.hands.slots.length, 0, -1)
  }

  /**
   * `assumed` is the longest prefix above the node, and `headsSkip` the one that the heads are for. The
   * result may be of any height.
   */
  private deal(
    node: Node<A>,
    from: number,
    to: number,
    assumed: number,
    headsSkip: number,
  ): Node<A> {
    const { hands } = this
    if (this.isLarge && node.height === 1) {
      fetchEdits(this.edits, hands.at(1), from, to)
      fetchKeys(node)
    }
    if (this.byHeads) {
      if (node.skip !== headsSkip) hands.takeHeads(node, from, to)
      hands.rank(node, from, to)
    } else hands.placeByComparing(node, from, to)
    return isLeaf(node)
      ? this.editLeaf(node, from, to, assumed)
      : this.editBranch(node, from, to, Math.max(assumed, node.skip))
  }

  private editBranch(branch: Branch<A>, from: number, to: number, assumed: number): Node<A> {
    const { slots, skip } = branch
    if (this.byHeads) this.hands.settleInBranch(branch, from, to)
    const ends = this.hands.dealOut(branch, from, to)
    if (this.isLarge && branch.height === 1) fetchChildren(branch, from, ends)
    const children = slots.slice()
    let isSame = true
    for (let i = 0, start = from; start < to; start = ends[i++]) {
      if (start < ends[i]) children[i] = this.deal(slots[i], start, ends[i], assumed, skip)
      isSame &&= children[i] === slots[i]
    }
    return isSame ? branch : assemble(children, branch.height - 1, this.collation.weights)
  }

  private editLeaf(leaf: Leaf<A>, from: number, to: number, assumed: number): Node<A> {
    const { hands, collation, rewrite } = this
    const { keys, values } = this.edits
    const hand = hands.at(0)
    if (this.byHeads) {
      if (this.isLarge) fetchTies(leaf, hands, from, to)
      hands.settleInLeaf(leaf, from, to, assumed)
    }
    rewrite.begin(leaf)
    for (let i = from; i < to; i++) {
      const n = hand[i * 2]
      let at = hands.slots[i]
      // After a delete, the key's first item is the next one, which may be in the next leaf.
      while (at >= 0 && at !== IN_DOUBT && rewrite.isDropped(at)) {
        if (++at === leaf.size) at = IN_DOUBT
        else if (!equal(collation, keyAt(leaf, at), keys[n])) at = -1 - at
      }
      if (at === IN_DOUBT) this.deferred.push(n)
      else if (at >= 0) rewrite.change(at, values[n])
      else if (this.verb !== deletion) rewrite.add(keys[n], values[n], -1 - at, hand[i * 2 + 1])
    }
    return rewrite.finish()
  }
}

/** What the edits give when they are made one after another. */
export const editMany = <A, X>(
  original: Node<A>,
  edits: Columns<X>,
  verb: Verb<A, X>,
  collation: Collation,
): Node<A> => {
  let root = original
  let numbers: number[] | undefined
  for (const byHeads of collation.weights === Weights.None || root.size === 0
    ? [false]
    : [true, false]) {
    const dealer: Dealer<A, X> = new Dealer(root, edits, numbers, verb, collation, byHeads)
    root = dealer.dealAll()
    numbers = dealer.deferred
    if (numbers.length === 0) break
  }
  // What is left are edits of keys whose items run on over several leaves.
  for (const number of numbers ?? []) {
    const [key, argument] = [edits.keys[number], edits.values[number]]
    const edited = edit(root, key, verb, argument, collation)
    const value = edited ? DROP : verb(DROP, argument)
    root = value === DROP ? (edited ?? root) : insertAfterEquals(root, key, value, collation)
  }
  return root
}
