// How the cost of an owner's calls grows. Each trial leaves the owner with as many items as it had.
import * as E from 'fp-ts/lib/Either.js'
import { pipe } from 'fp-ts/lib/function.js'
import * as IOE from 'fp-ts/lib/IOEither.js'
import * as O from 'fp-ts/lib/Option.js'
import { Owner, Policy, Sorted, Unsorted } from 'fp-ts-string-list'
import type { Item } from 'fp-ts-string-list'
import { named } from './probes.mjs'
import type { Trial } from './probes.mjs'
import type { Workload } from './workload.mjs'

let disposals = 0
const dispose = (_: unknown): IOE.IOEither<never, number> => IOE.fromIO(() => disposals++)

const disposalsIn = (...steps: (() => unknown)[]): number => {
  disposals = 0
  for (const step of steps) step()
  return disposals
}

/** Releases a lease at once, and gives its value. */
export const valueOf = <A,>(taken: E.Either<unknown, Owner.ItemLease<never, A>>): A | -1 =>
  E.isRight(taken) && E.isRight(taken.right.release()) ? taken.right.value : -1

const OWNER: Record<string, Trial<Owner.Owner<never, Sorted.Sorted<number>>>> = {
  modify: [
    (owner, { absent }) =>
      disposalsIn(owner.adopt(absent, -1, Sorted.insert), owner.modify(Sorted.deleteAt(absent))),
    () => 1,
  ],
  retain: [(owner) => Number(E.isRight(Owner.withLease(owner.retain)(IOE.of)())), () => 1],
  retainAt: [
    (owner, { key }) =>
      valueOf(
        E.chainW(E.fromOption(() => 0)<Owner.ItemLease<never, number>>)(owner.retainAt(key)()),
      ),
    ({ at }) => at,
  ],
  'acquire-hit': [
    (owner, { key }) => valueOf(owner.acquire(key, IOE.of(-1), Sorted.insert)()),
    ({ at }) => at,
  ],
  'acquire-miss': [
    (owner, { absent }) =>
      disposalsIn(
        () => valueOf(owner.acquire(absent, IOE.of(-1), Sorted.insert)()),
        owner.modify(Sorted.deleteAt(absent)),
      ),
    () => 1,
  ],
}

/** The step of a cache that evicts the least recently used. */
export const touch =
  (capacity: number) =>
  <A,>(key: string, value: A) =>
  (list: Unsorted.Unsorted<A>): Unsorted.Unsorted<A> =>
    pipe(list, Unsorted.deleteAt(key), Unsorted.append(key, value), Unsorted.takeRight(capacity))

let serial = 0

/** Not every probe's key is still in the cache, so these count disposals against misses. */
const LRU: Record<string, Trial<Owner.Owner<never, Unsorted.Unsorted<number>>>> = {
  'acquire-lru': [
    (owner, { key, size }) => {
      let misses = 0
      const open = IOE.fromIO(() => (misses++, -++serial))
      const use = (wanted: string) => () => valueOf(owner.acquire(wanted, open, touch(size))())
      return disposalsIn(use(key), use(`new ${serial}`)) - misses
    },
    () => 0,
  ],
}

const CONNECTION = { socket: -1 }
const PLACEHOLDER = { socket: NaN }

interface Entry {
  readonly socket: number
}

type Entries = Owner.Owner<never, Sorted.Sorted<Entry>>

/** One object comes back again and again. */
const POOLED: Record<string, Trial<Entries>> = {
  'acquire-pooled': [
    (owner, { absent }) =>
      disposalsIn(
        () => valueOf(owner.acquire(absent, IOE.of(CONNECTION), Sorted.insert)()),
        owner.modify(Sorted.deleteAt(absent)),
      ),
    () => 1,
  ],
}

const INSIDE: Record<string, Trial<Entries>> = {
  'modify-placeholder': [
    (owner, { absent }) =>
      disposalsIn(
        owner.modify(Sorted.insert(absent, PLACEHOLDER)),
        owner.modify(Sorted.deleteAt(absent)),
      ),
    () => 0,
  ],
  'modify-inside': [
    (owner, { key }) =>
      disposalsIn(
        owner.modify(
          Sorted.alterAt(
            key,
            O.map((entry) => ({ ...entry })),
          ),
        ),
      ),
    () => 0,
  ],
}

const entriesOf = (items: readonly Item<number>[]): Sorted.Sorted<Entry> =>
  Sorted.fromItems(items.map(([key, socket]) => [key, { socket }]))

const values = Owner.make(Policy.ownValues(dispose))
const inside = Owner.make(
  Policy.ownInside((entry: Entry) => (entry === PLACEHOLDER ? [] : [entry.socket]), dispose),
)

export const OWNERS: Record<string, Workload> = {
  ...named('Owner', (items) => values(Sorted.fromItems(items))(), OWNER),
  ...named('Owner', (items) => values(Unsorted.indexed(Unsorted.fromItems(items)))(), LRU),
  ...named('Owner', (items) => values(entriesOf(items))(), POOLED),
  ...named('Owner', (items) => inside(entriesOf(items))(), INSIDE),
}
