import { Order, Sorted, Unsorted } from 'fp-ts-string-list'
import { eqStrict } from 'fp-ts/lib/Eq.js'
import type { Option } from 'fp-ts/lib/Option.js'
import type { Ord } from 'fp-ts/lib/Ord.js'
import type { Value } from '../harness/keys.mjs'
import type { Collated, Collation, Differ, Keyed, Ordered, Searches, Stack } from './adapter.mjs'

export const orUndefined = (found: Option<Value>): Value | undefined =>
  found._tag === 'Some' ? found.value : undefined

export const keyedBy = (order: Ord<string>): Keyed<Sorted.Sorted<Value>> => ({
  empty: () => Sorted.empty(order),
  build: [(pairs) => Sorted.fromItems(pairs, order)],
  insert: (list, key, value) => Sorted.insert(key, value)(list),
  update: (list, key, value) => Sorted.upsertAt(key, value)(list),
  lookup: (list, key) => orUndefined(Sorted.lookup(key)(list)),
  remove: (list, key) => Sorted.deleteAt(key)(list),
  sum: (list) => Sorted.reduce(0, (total, value: Value) => total + value.n)(list),
  entries: (list) => list,
  filter: (list, want) => Sorted.filter(want)(list),
  union: [(first, second) => Sorted.union(second)(first)],
  intersection: [(first, second) => Sorted.intersection(second)(first)],
  subtract: [(first, second) => Sorted.subtract(second)(first)],
  upsertMany: [(list, pairs) => Sorted.upsertMany(pairs)(list)],
  deleteMany: [(list, keys) => Sorted.deleteMany(keys)(list)],
  from: [(list, key) => Sorted.iterate({ gte: key })(list)],
  diff: (before, after) => Sorted.diff<Value>(eqStrict)(after)(before),
})

export const keyed = keyedBy(Order.codeUnits)

export const stack: Stack<Unsorted.Unsorted> = {
  empty: Unsorted.empty,
  append: (list, key) => Unsorted.append(key)(list),
  pop: (list, take) => {
    const popped = Unsorted.pop(list)
    if (popped._tag === 'None') return list
    take(popped.value[0][0])
    return popped.value[1]
  },
}

export const ordered: Ordered<Unsorted.Unsorted<Value>> = {
  empty: Unsorted.empty,
  addIfAbsent: (list, key, value) => Unsorted.insert(key, value)(list),
  lookup: (list, key) => orUndefined(Unsorted.lookup(key)(list)),
  update: (list, key, value) => Unsorted.upsertAt(key, value)(list),
  moveToEnd: (list, key, value) => Unsorted.append(key, value)(Unsorted.deleteAt(key)(list)),
  entries: (list) => list,
}

export const collated = ({ name, form = String }: Collation): Collated<Sorted.Sorted<Value>> => {
  const order =
    name === 'by' ? Order.by(form) : name === 'locale' ? Order.locale('en') : Order[name]
  return { ...keyedBy(order), build: (pairs) => Sorted.fromItems(pairs, order) }
}

export const differ: Differ<Unsorted.Unsorted<Value>, readonly Unsorted.Hunk<Value>[]> = {
  from: Unsorted.fromItems,
  move: (list, from, to) => {
    const moved = Unsorted.moveNth(from, to)(list)
    return moved._tag === 'Some' ? moved.value : list
  },
  diff: (before, after) => Unsorted.diff<Value>(eqStrict)(after)(before),
  splices: (hunks) =>
    hunks.map(({ position, before, after }) => ({
      position,
      removed: before.length,
      added: after,
    })),
}

const has = (list: Unsorted.Unsorted, key: string): boolean => Unsorted.has(key)(list)

export const searches: Searches<Unsorted.Unsorted, Unsorted.Unsorted> = {
  from: Unsorted.fromKeys,
  scan: has,
  index: Unsorted.indexed,
  has,
}
