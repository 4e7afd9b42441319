import type { Ord } from 'fp-ts/Ord'
import { Ord as stringOrd } from 'fp-ts/string'
import { Weights } from '../tree/abbreviation'
import { PLAIN, type Layout } from '../tree/layout'
import type { Node } from '../tree/node'
import { compareWeighted, equalWeighted } from './compare'

/** A key that is being searched for by comparing, which works under any order. */
export interface Probe {
  /** The first slot of a node that the search does not pass, or else the node's width. */
  readonly slotIn: (node: Node<unknown>) => number
  readonly isEqual: (other: string) => boolean
}

/** Whether a search stops at the first item with an equal key, or passes all of them. */
export type Side = 'beforeEquals' | 'afterEquals'

/** Positions `from` up to `to`. */
export type Span = readonly [from: number, to: number]

/** How to search by prefix under `natural`, where the keys that start alike need not stand together. */
export interface PrefixSearch {
  /** Spans, in order, that hold every key with the prefix. Only if the prefix has digits do they hold others. */
  readonly spansOf: (root: Node<unknown>, prefix: string) => Span[]
  /** Holds up to the last key that starts with `start`, or with another spelling of its numbers. */
  readonly upToEndOf: (start: string) => (key: string) => boolean
}

/** An order, with what the library knows about it. */
export interface Collation {
  readonly order: Ord<string>
  /** The layout of a tree in this order. It says whether the order is built in, by form, or custom. */
  readonly layout: Layout
  /** The order's own way to search. It comes with the order, so that other programs' bundles leave it out. */
  readonly probe?: (key: string, side: Side) => Probe
  readonly prefixSearch?: PrefixSearch
}

const REGISTERED = /*#__PURE__*/ new WeakMap<Ord<string>, Collation>()

/** Makes `collationOf` give this collation for its order. */
export const register = (collation: Collation): Ord<string> => {
  REGISTERED.set(collation.order, collation)
  return collation.order
}

const weightedOrder = (weights: Weights): Ord<string> =>
  register({
    order: {
      equals: (first, second) => equalWeighted(first, second, weights),
      compare: (first, second) => compareWeighted(first, second, weights),
    },
    layout: { kind: 'abbreviated', weights },
  })

export const codeUnits: Ord<string> = /*#__PURE__*/ weightedOrder(Weights.CodeUnits)
export const bytes: Ord<string> = /*#__PURE__*/ weightedOrder(Weights.Bytes)
export const caseInsensitive: Ord<string> = /*#__PURE__*/ weightedOrder(Weights.FoldedBytes)

/** The collation of an unsorted list, which only asks whether two keys are `===`. */
export const UNORDERED: Collation = { order: codeUnits, layout: PLAIN }

export const collationOf = (order: Ord<string>): Collation =>
  order === stringOrd
    ? { ...collationOf(codeUnits), order }
    : (REGISTERED.get(order) ?? { order, layout: PLAIN })

/** The weights of a built-in order. */
export const weightsOf = ({ layout }: Collation): Weights | undefined =>
  layout.kind === 'abbreviated' ? layout.weights : undefined

/** The function of an order that `orderBy` made. */
export const formOf = ({ layout }: Collation): ((key: string) => string) | undefined =>
  layout.kind === 'byForm' ? layout.form : undefined

export const sameCollation = (first: Collation, second: Collation): boolean =>
  first.order === second.order ||
  (first.layout.kind === 'abbreviated' && weightsOf(first) === weightsOf(second))

/** Callers never test `> 0`, so a `NaN` means "later" and never makes two keys equal. */
export const compare = ({ order, layout }: Collation, first: string, second: string): number =>
  layout.kind === 'abbreviated'
    ? compareWeighted(first, second, layout.weights)
    : order.compare(first, second)

export const equal = ({ order, layout }: Collation, first: string, second: string): boolean =>
  layout.kind === 'abbreviated'
    ? equalWeighted(first, second, layout.weights)
    : order.compare(first, second) === 0

/** Holds for the keys that come before `key`. */
export const below =
  (collation: Collation, key: string) =>
  (other: string): boolean =>
    compare(collation, other, key) < 0

/** Holds for the keys that come before `key` or equal it. */
export const upTo =
  (collation: Collation, key: string) =>
  (other: string): boolean =>
    compare(collation, other, key) <= 0
