// Conflicts between edits that are far apart, but concern one item.
import { Cursor } from '../../tree/cursor'
import type { Equals } from '../../tree/equal'
import { findMap } from '../../tree/fold'
import type { Item } from '../../tree/item'
import type { Node } from '../../tree/node'
import { broughtInBy, type Clash, type Edit } from './reach'

/** An item of a hunk. */
interface Mention<A> {
  readonly item: Item<A>
  readonly edit: Edit<A>
}

/**
 * A conflict if the base's keys are unique. Where they repeat, a key does not tell items apart. It is then a
 * conflict only if both edits concern `item`, and the base has no other item like it.
 */
interface Suspect<A> {
  readonly clash: Clash<A>
  readonly item: Item<A> | undefined
}

/** An `Eq` has no hash. Past this many pairs of one key, values are matched by identity alone. */
const MOST_COMPARISONS = 2 ** 20

const byKey = <A>(
  edits: Edit<A>[],
  itemsOf: (edit: Edit<A>) => readonly Item<A>[],
): Map<string, Mention<A>[]> => {
  const found = new Map<string, Mention<A>[]>()
  for (const edit of edits)
    for (const item of itemsOf(edit))
      if (!found.get(item[0])?.push({ item, edit })) found.set(item[0], [{ item, edit }])
  return found
}

/** What one side removes and adds, by key. */
class Mentions<A> {
  readonly removed: Map<string, Mention<A>[]>
  /** Only by the edits that the other side lacks. */
  readonly added: Map<string, Mention<A>[]>

  constructor(readonly edits: Edit<A>[]) {
    this.removed = byKey(edits, ({ before }) => before)
    this.added = byKey(edits, (edit) => (edit.isOnBothSides ? [] : broughtInBy(edit)))
  }
}

/** Both sides remove an item, and `mover` adds it elsewhere. The mover's edit comes first in each clash. */
const movesOfRemoved = <A>(
  mover: Mentions<A>,
  other: Mentions<A>,
  equals: Equals<A>,
): Suspect<A>[] =>
  [...mover.added].flatMap(([key, added]) => {
    const removed = other.removed.get(key)?.filter(({ edit }) => edit.isOnBothSides) ?? []
    if (removed.length === 0) return []
    const byValue = new Map(removed.map((one) => [one.item[1], one]))
    const candidates = added.length * removed.length > MOST_COMPARISONS ? [] : removed
    return added.map(({ item: [, value], edit }): Suspect<A> => {
      const same = byValue.get(value) ?? candidates.find(({ item }) => equals(item[1], value))
      return { clash: [edit, (same ?? removed[0]).edit], item: same?.item }
    })
  })

/** Both sides add a key that the base does not have. */
const additionsOfNewKey = <A>(
  ours: Mentions<A>,
  theirs: Mentions<A>,
  base: Node<A>,
): Clash<A>[] => {
  const clashes = new Map<string, Clash<A>>()
  for (const [key, [{ edit }]] of ours.added) {
    const their = theirs.added.get(key)?.[0]
    if (their) clashes.set(key, [edit, their.edit])
  }
  findMap(base, (key) => (clashes.delete(key), clashes.size === 0 || undefined))
  return [...clashes.values()]
}

/** An item that a side may have moved. If it passed just one item, `partner` is that item's key. */
interface Move<A> extends Mention<A> {
  readonly partner?: string
}

/** What a side moved. Of two neighbours that changed places, a diff moves one, but it may have been either. */
const movesOf = <A>(
  { edits, removed, added }: Mentions<A>,
  base: Cursor<A>,
): Map<string, Move<A>> => {
  const moves = new Map<string, Move<A>>()
  for (const [key, [{ edit }]] of added) {
    const from = removed.get(key)?.[0]
    if (from) moves.set(key, { item: from.item, edit })
  }
  for (let i = 1; i < edits.length; i++) {
    const [left, right] = [edits[i - 1], edits[i]]
    if (right.start !== left.end + 1) continue
    const [passed] = base.items(left.end, right.start)
    for (const [from, edit] of [
      [left, right],
      [right, left],
    ]) {
      const arrived = new Set(edit.isOnBothSides ? [] : broughtInBy(edit).map(([key]) => key))
      const item = from.before.find(([key]) => arrived.has(key))
      if (!item) continue
      moves.set(item[0], { item, edit, partner: passed[0] })
      moves.set(passed[0], { item: passed, edit, partner: item[0] })
    }
  }
  return moves
}

const swapsOfMoved = <A>(ours: Map<string, Move<A>>, theirs: Map<string, Move<A>>): Suspect<A>[] =>
  [...ours].flatMap(([key, { item, edit, partner }]): Suspect<A>[] => {
    const their = theirs.get(key)
    return their && their.partner !== partner ? [{ clash: [edit, their.edit], item }] : []
  })

const hasUniqueKeys = (base: Node<unknown>): boolean => {
  const keys = new Set<string>()
  return !findMap(base, (key) => keys.size === keys.add(key).size || undefined)
}

/** The suspects whose item is in the base only once. The pass ends when every item has been seen twice. */
const withUniqueItem = <A>(suspects: Suspect<A>[], base: Node<A>): Suspect<A>[] => {
  const counts = new Map<string, Map<A, number>>()
  for (const { item } of suspects)
    if (item) counts.set(item[0], (counts.get(item[0]) ?? new Map<A, number>()).set(item[1], 0))
  let undecided = [...counts.values()].reduce((sum, { size }) => sum + size, 0)
  findMap(base, (key, value) => {
    const count = counts.get(key)?.get(value)
    if (count !== undefined) counts.get(key)?.set(value, count + 1)
    if (count === 1) undecided--
    return undecided === 0 || undefined
  })
  return suspects.filter(({ item }) => item && counts.get(item[0])?.get(item[1]) === 1)
}

/** Call it after `conflictsByPlace`. It reads the base only if the two sides name one key. */
export const conflictsByItem = <A>(
  base: Node<A>,
  ourEdits: Edit<A>[],
  theirEdits: Edit<A>[],
  equals: Equals<A>,
): Clash<A>[] => {
  const [ours, theirs] = [new Mentions(ourEdits), new Mentions(theirEdits)]
  const cursor = new Cursor(base)
  const suspects = [
    ...movesOfRemoved(ours, theirs, equals),
    ...movesOfRemoved(theirs, ours, equals).map(({ clash: [their, our], item }): Suspect<A> => ({
      clash: [our, their],
      item,
    })),
    ...swapsOfMoved(movesOf(ours, cursor), movesOf(theirs, cursor)),
  ]
  const additions = additionsOfNewKey(ours, theirs, base)
  if (suspects.length + additions.length === 0) return []
  if (hasUniqueKeys(base)) return suspects.map(({ clash }) => clash).concat(additions)
  // In a text, two different new blocks may well have a new line in common.
  const isAlone = (clash: Clash<A>): boolean => clash.some(({ after }) => after.length === 1)
  return withUniqueItem(suspects, base)
    .map(({ clash }) => clash)
    .concat(additions.filter(isAlone))
}
