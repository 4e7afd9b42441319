import type { Pair } from '../keys.mjs'

/** A sorted map from strings to numbers. What a library lacks is left out. */
export interface Keyed<M> {
  /** Whether edits change the map that they are given. */
  readonly mutable?: true
  /** Whether `entries` come in no particular order. */
  readonly unordered?: true
  empty(): M
  build?(pairs: readonly Pair[]): M
  insert(map: M, key: string, value: number): M
  lookup(map: M, key: string): number | undefined
  remove(map: M, key: string): M
  sum(map: M): number
  entries(map: M): Iterable<readonly [string, number]>
  filter?(map: M, want: (key: string, value: number) => boolean): M
  union?(first: M, second: M): M
  intersection?(first: M, second: M): M
  subtract?(first: M, second: M): M
  diff?(before: M, after: M): readonly { readonly key: string }[]
}

/** A stack of strings. `pop` hands the top to `take`, and gives the rest. */
export interface Stack<S> {
  empty(): S
  append(stack: S, key: string): S
  pop(stack: S, take: (key: string) => void): S
}

/** Distinct strings in the order they came. */
export interface Unique<U> {
  empty(): U
  add(unique: U, key: string): U
  keys(unique: U): Iterable<string>
}

export interface Adapter {
  readonly keyed?: Keyed<unknown>
  readonly stack?: Stack<unknown>
  readonly unique?: Unique<unknown>
}

/** Of the usual ways to write it, the fastest: the peers' default comparators handle any type. */
export const compare = (a: string, b: string): -1 | 0 | 1 => (a === b ? 0 : a < b ? -1 : 1)

export const sortPairs = (pairs: readonly Pair[]): Pair[] =>
  pairs.slice().sort((a, b) => compare(a[0], b[0]))
