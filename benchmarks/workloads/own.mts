// What only this library is measured on: how its costs grow.
import * as O from 'fp-ts/lib/Option.js'
import { Sorted, Unsorted } from 'fp-ts-string-list'
import type { Item } from 'fp-ts-string-list'
import { OWNERS } from './owners.mjs'
import { named } from './probes.mjs'
import type { Probe, Trial } from './probes.mjs'
import type { Workload } from './workload.mjs'

const or = <A,>(option: O.Option<A>, read: (value: A) => number): number =>
  O.isSome(option) ? read(option.value) : -1
const valueOf = (item: O.Option<Item<number>>): number => or(item, ([, value]) => value)

const at = (probe: Probe): number => probe.at
const others = (probe: Probe): number => probe.size - probe.at
const size =
  (change: number) =>
  (probe: Probe): number =>
    probe.size + change

type SortedList = Sorted.Sorted<number>
type UnsortedList = Unsorted.Unsorted<number>

/** The same code serves `Unsorted`, so its positional functions are not listed again. */
const SORTED: Record<string, Trial<SortedList>> = {
  has: [(list, { key }) => Number(Sorted.has(key)(list)), () => 1],
  lookup: [(list, { key }) => or(Sorted.lookup(key)(list), Number), at],
  lookupWithKey: [(list, { key }) => valueOf(Sorted.lookupWithKey(key)(list)), at],
  lookupAll: [(list, { key }) => Sorted.lookupAll(key)(list)[0], at],
  indexOf: [(list, { key }) => or(Sorted.indexOf(key)(list), Number), at],
  head: [(list) => valueOf(Sorted.head(list)), () => 0],
  last: [(list) => valueOf(Sorted.last(list)), size(-1)],
  nth: [(list, probe) => valueOf(Sorted.nth(probe.at)(list)), at],
  rank: [(list, { key }) => Sorted.rank(key)(list), at],
  floor: [(list, { absent }) => valueOf(Sorted.floor(absent)(list)), at],
  lower: [(list, { absent }) => valueOf(Sorted.lower(absent)(list)), at],
  ceiling: [(list, { key }) => valueOf(Sorted.ceiling(key)(list)), at],
  higher: [
    (list, { key }) => valueOf(Sorted.higher(key)(list)),
    (p) => (others(p) > 1 ? p.at + 1 : -1),
  ],
  range: [(list, { key }) => Sorted.size(Sorted.range({ gte: key })(list)), others],
  withPrefix: [(list, { key }) => valueOf(Sorted.head(Sorted.withPrefix(key)(list))), at],
  longestPrefixOf: [(list, { absent }) => valueOf(Sorted.longestPrefixOf(absent)(list)), at],
  insert: [(list, { absent }) => Sorted.size(Sorted.insert(absent, 0)(list)), size(1)],
  insertDuplicate: [(list, { key }) => Sorted.size(Sorted.insertDuplicate(key, 0)(list)), size(1)],
  upsertAt: [
    (list, { key }) => or(Sorted.lookup(key)(Sorted.upsertAt(key, -2)(list)), Number),
    () => -2,
  ],
  modifyAt: [
    (list, { key }) =>
      or(O.chain(Sorted.lookup(key)<number>)(Sorted.modifyAt<number>(key, () => -2)(list)), Number),
    () => -2,
  ],
  alterAt: [
    (list, { key }) => Sorted.size(Sorted.alterAt<number>(key, () => O.none)(list)),
    size(-1),
  ],
  deleteAt: [(list, { key }) => Sorted.size(Sorted.deleteAt(key)(list)), size(-1)],
  deleteAll: [(list, { key }) => Sorted.size(Sorted.deleteAll(key)(list)), size(-1)],
  deleteNth: [(list, probe) => or(Sorted.deleteNth(probe.at)(list), Sorted.size), size(-1)],
  pop: [(list) => or(Sorted.pop(list), ([, rest]) => Sorted.size(rest)), size(-1)],
  shift: [(list) => or(Sorted.shift(list), ([, rest]) => Sorted.size(rest)), size(-1)],
  takeLeft: [(list, probe) => Sorted.size(Sorted.takeLeft(probe.at)(list)), at],
  takeRight: [(list, probe) => Sorted.size(Sorted.takeRight(probe.at)(list)), at],
  dropLeft: [(list, probe) => Sorted.size(Sorted.dropLeft(probe.at)(list)), others],
  dropRight: [(list, probe) => Sorted.size(Sorted.dropRight(probe.at)(list)), others],
  splitAt: [(list, probe) => Sorted.size(Sorted.splitAt(probe.at)(list)[1]), others],
  toUnsorted: [(list) => Unsorted.size(Sorted.toUnsorted(list)), size(0)],
}

const appendLeaf = (list: UnsortedList, key: string): UnsortedList =>
  Array.from({ length: 40 }).reduce<UnsortedList>((longer) => Unsorted.append(key, 0)(longer), list)

const UNSORTED: Record<string, Trial<UnsortedList>> = {
  append: [(list, { key }) => Unsorted.size(appendLeaf(list, key)), size(40)],
  prepend: [(list, { key }) => Unsorted.size(Unsorted.prepend(key, 0)(list)), size(1)],
  pop: [(list) => or(Unsorted.pop(list), ([, rest]) => Unsorted.size(rest)), size(-1)],
  insertNth: [
    (list, probe) => or(Unsorted.insertNth(probe.at, '', 0)(list), Unsorted.size),
    size(1),
  ],
  swapDeleteNth: [
    (list, probe) => or(Unsorted.swapDeleteNth(probe.at)(list), Unsorted.size),
    size(-1),
  ],
  concat: [(list) => Unsorted.size(Unsorted.concat(list)(list)), (probe) => probe.size * 2],
}

const indexedOf = (items: readonly Item<number>[]): UnsortedList =>
  Unsorted.indexed(Unsorted.fromItems(items))

const INDEXED: Record<string, Trial<UnsortedList>> = {
  lookup: [(list, { key }) => or(Unsorted.lookup(key)(list), Number), at],
}

export const GROWTH: Record<string, Workload> = {
  ...named('Sorted', (items) => Sorted.fromItems(items), SORTED),
  ...named('Unsorted', Unsorted.fromItems, UNSORTED),
  ...named('Unsorted', indexedOf, INDEXED),
  ...OWNERS,
}

/** Half of the list away from the probe. */
const opposite = (probe: Probe): number => (probe.at + (probe.size >> 1)) % probe.size

const moved = (list: UnsortedList, probe: Probe): UnsortedList =>
  O.getOrElse(() => list)(Unsorted.move(probe.key, opposite(probe))(list))

const valueAt = (position: number, list: O.Option<UnsortedList>): number =>
  valueOf(O.chain(Unsorted.nth(position)<number>)(list))

const REORDERED: Record<string, Trial<UnsortedList>> = {
  move: [(list, probe) => valueAt(opposite(probe), O.some(moved(list, probe))), at],
  insertAfter: [
    (list, probe) => valueAt(probe.at + 1, Unsorted.insertAfter(probe.key, probe.absent, -2)(list)),
    () => -2,
  ],
  renameKey: [
    (list, { key, absent }) =>
      or(O.chain(Unsorted.lookup(absent)<number>)(Unsorted.renameKey(key, absent)(list)), Number),
    at,
  ],
}

export const REORDERING: Record<string, Workload> = named('Unsorted', indexedOf, REORDERED)
