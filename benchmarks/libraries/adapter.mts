import type { Item, Sorted } from 'fp-ts-string-list'
import type { Pair, Value } from '../harness/keys.mjs'

/** Ways to do one job. Each is timed, and a library is judged by its fastest. */
export type Routes<F> = readonly F[]

/** As methods, these let an adapter for any type of map stand for one of unknown maps. */
interface Signatures<M> {
  store(map: M, key: string, value: Value): M
  combine(first: M, second: M): M
  upsertMany(map: M, pairs: readonly Pair[]): M
  deleteMany(map: M, keys: readonly string[]): M
  from(map: M, key: string): Iterable<readonly [string, Value]>
}

/** A sorted map. What a library lacks is left out. */
export interface Keyed<M> {
  /** Whether edits change the map that they are given. */
  readonly mutable?: true
  /** Whether each edit copies the whole map. */
  readonly copies?: true
  /** Whether `entries` come in no particular order. */
  readonly unordered?: true
  empty(): M
  readonly build?: Routes<(pairs: readonly Pair[]) => M>
  readonly insert: Signatures<M>['store']
  /** Where `insert` would not replace a value. */
  readonly update?: Signatures<M>['store']
  lookup(map: M, key: string): Value | undefined
  remove(map: M, key: string): M
  sum(map: M): number
  entries(map: M): Iterable<readonly [string, Value]>
  filter?(map: M, want: (key: string, value: Value) => boolean): M
  readonly union?: Routes<Signatures<M>['combine']>
  readonly intersection?: Routes<Signatures<M>['combine']>
  readonly subtract?: Routes<Signatures<M>['combine']>
  /** Where there is a better route than one edit after another. */
  readonly upsertMany?: Routes<Signatures<M>['upsertMany']>
  readonly deleteMany?: Routes<Signatures<M>['deleteMany']>
  /** The items from a key on. */
  readonly from?: Routes<Signatures<M>['from']>
  diff?(before: M, after: M): readonly { readonly key: string }[]
}

/** A stack of strings. `pop` hands the top to `take`, and gives the rest. */
export interface Stack<S> {
  empty(): S
  append(stack: S, key: string): S
  pop(stack: S, take: (key: string) => void): S
}

/** A map in the order that its keys came. */
export interface Ordered<M> {
  empty(): M
  readonly addIfAbsent: Signatures<M>['store']
  lookup(map: M, key: string): Value | undefined
  readonly update: Signatures<M>['store']
  readonly moveToEnd: Signatures<M>['store']
  entries(map: M): Iterable<readonly [string, Value]>
}

/** An order of keys. Where it has a `form`, it is the plain order of the keys' forms. */
export interface Collation {
  readonly name: 'by' | 'natural' | 'locale' | 'caseInsensitive'
  readonly compare: (a: string, b: string) => number
  readonly form?: (key: string) => string
}

/** A map that is sorted by a `Collation`. */
export interface Collated<M> extends Pick<Keyed<M>, 'insert' | 'lookup'> {
  build(pairs: readonly Pair[]): M
}

/** At `position`, once the splices before it are made, `removed` items give way to `added`. */
export interface Splice {
  readonly position: number
  readonly removed: number
  readonly added: readonly Readonly<Pair>[]
}

/** A diff of sequences. Only `diff` is timed. */
export interface Differ<S, D> {
  from(pairs: readonly Pair[]): S
  move(sequence: S, from: number, to: number): S
  diff(before: S, after: S): D
  splices(diff: D): readonly Splice[]
}

/** Distinct strings in a sequence, searched with an index or without. */
export interface Searches<S, I> {
  from(keys: readonly string[]): S
  scan(sequence: S, key: string): boolean
  index(sequence: S): I
  has(index: I, key: string): boolean
}

export type Values = Sorted.Sorted<Value>

/** Each of these makes a new step, which may remember its work between calls. */
export interface Derived {
  total(): (list: Values) => number
  /** The key at which the running total first reaches `least`. */
  findByTotal(): (list: Values, least: number) => string | undefined
  topTen(): (list: Values) => readonly Item<Value>[]
  /** The total of the even values, doubled. */
  chain(): (list: Values) => number
  /** How many values end in the digit 0. */
  groupSize(): (list: Values) => number
  foldMap(): (list: Values) => number
  map(): (list: Values) => Values
  filter(): (list: Values) => Values
}

/** An asynchronous cache. It opens each key's value with `open`. */
export interface Caching {
  /** Gives a function that uses the keys one after another, and sums their values. */
  make(capacity: number, open: (key: string) => Value): (keys: readonly string[]) => Promise<number>
}

export interface TableRow {
  readonly id: string
  readonly n: number
  readonly isOpen: boolean
}

export const PAGE = 50

/** A store of rows, with a view of the open ones by rising `n`. */
export interface Table {
  /** Replaces the row that has this one's id. */
  edit(row: TableRow): void
  firstPage(): readonly TableRow[]
}

export interface Member {
  readonly id: string
  readonly teamId: string
  readonly n: number
}

export interface Team {
  readonly id: string
  readonly rank: number
}

/** Two tables, with a view of the members and their teams by rising `rank`. An edit replaces the row with its id. */
export interface JoinedTables {
  editMember(member: Member): void
  editTeam(team: Team): void
  firstPage(): readonly { readonly member?: Member; readonly team?: Team }[]
}

export interface Adapter {
  readonly joined?: (
    members: readonly Member[],
    teams: readonly Team[],
  ) => JoinedTables | Promise<JoinedTables>
  readonly table?: (rows: readonly TableRow[]) => Table | Promise<Table>
  readonly collated?: (collation: Collation) => Collated<unknown> | undefined
  readonly differ?: Differ<unknown, unknown>
  readonly searches?: Searches<unknown, unknown>
  readonly derived?: Derived
  readonly caching?: Caching
  readonly keyed?: Keyed<unknown>
  readonly ordered?: Ordered<unknown>
  readonly stack?: Stack<unknown>
}

/** Of the usual ways to write it, the fastest: the peers' default comparators handle any type. */
export const compare = (a: string, b: string): -1 | 0 | 1 => (a === b ? 0 : a < b ? -1 : 1)

export const sortPairs = (pairs: readonly Pair[]): Pair[] =>
  pairs.slice().sort((a, b) => compare(a[0], b[0]))

// The callbacks of the steps in `Derived`.
export const numberOf = (value: Value): number => value.n
export const doubled = (value: Value): Value => ({ n: value.n * 2 })
export const isEven = (_key: string, value: Value): boolean => value.n % 2 === 0
