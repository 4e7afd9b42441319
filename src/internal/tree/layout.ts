import type { Weights } from './abbreviation'

/**
 * What the nodes of a tree keep beside each key. Every function that makes nodes is told the layout.
 *
 * - `plain`: nothing. Unsorted lists without an index, and sorted lists with a custom order.
 * - `labelled`: a label, which is a number that rises along the list. Unsorted lists with an index.
 * - `abbreviated`: the key's abbreviation. Sorted lists with a built-in order.
 * - `byForm`: in a branch the key's form, and in a leaf nothing. Sorted lists under `Order.by`.
 *
 * A plain tree may hold nodes that it took over from a tree of another layout. It ignores what is
 * beside their keys.
 */
export type Layout =
  | { readonly kind: 'plain' | 'labelled' }
  | { readonly kind: 'abbreviated'; readonly weights: Weights }
  | { readonly kind: 'byForm'; readonly form: (key: string) => string }

export const PLAIN: Layout = { kind: 'plain' }

export const LABELLED: Layout = { kind: 'labelled' }

/** Whether a node of this height keeps only its keys. */
export const isPlainAt = (layout: Layout, height: number): boolean =>
  layout.kind === 'plain' || (layout.kind === 'byForm' && height === 0)
