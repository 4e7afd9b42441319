import type { Ord } from 'fp-ts/Ord'
import { Ord as stringOrd } from 'fp-ts/string'
import { Weights } from '../tree/abbreviation'
import { PLAIN } from '../tree/layout'
import type { Layout } from '../tree/layout'
import { compareCodeUnits, compareWeighted, equalWeighted } from './compare'

/** An order, with what the library knows about it. */
export interface Collation {
  readonly order: Ord<string>
  /** The layout of a tree in this order. It says whether the order is built in, by form, or custom. */
  readonly layout: Layout
}

const weightedOrder = (weights: Weights): Ord<string> => ({
  equals: (first, second) => equalWeighted(first, second, weights),
  compare: (first, second) => compareWeighted(first, second, weights),
})

export const codeUnits: Ord<string> = /*#__PURE__*/ weightedOrder(Weights.CodeUnits)
export const bytes: Ord<string> = /*#__PURE__*/ weightedOrder(Weights.Bytes)
export const caseInsensitive: Ord<string> = /*#__PURE__*/ weightedOrder(Weights.FoldedBytes)

/** The collation of an unsorted list, which only asks whether two keys are `===`. */
export const UNORDERED: Collation = { order: codeUnits, layout: PLAIN }

const FORMS = /*#__PURE__*/ new WeakMap<Ord<string>, (key: string) => string>()

export const orderBy = (form: (key: string) => string): Ord<string> => {
  const order: Ord<string> = {
    equals: (first, second) => form(first) === form(second),
    compare: (first, second) => compareCodeUnits(form(first), form(second)),
  }
  FORMS.set(order, form)
  return order
}

const weighted = (order: Ord<string>, weights: Weights): Collation => ({
  order,
  layout: { kind: 'abbreviated', weights },
})

export const collationOf = (order: Ord<string>): Collation => {
  if (order === codeUnits || order === stringOrd) return weighted(order, Weights.CodeUnits)
  if (order === bytes) return weighted(order, Weights.Bytes)
  if (order === caseInsensitive) return weighted(order, Weights.FoldedBytes)
  const form = FORMS.get(order)
  return { order, layout: form ? { kind: 'byForm', form } : PLAIN }
}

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
