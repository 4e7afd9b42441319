import type { Option } from 'fp-ts/Option'
import { itemAt } from '../anyList/positions'
import { originalIfUnchanged } from '../anyList/rebuild'
import { listOf, type SortedList } from '../list/list'
import { lookup, spanOf } from '../sortedList/search'
import { Cursor } from '../tree/cursor'
import { columnsOf, valuesOf } from '../tree/fold'
import { toColumns, type Columns } from '../tree/load'
import type { Node } from '../tree/node'
import { mapValues } from '../tree/transform'
import { changesBetween, type Change } from './changes'
import { pairItems, UNPAIRED } from './pairItems'
import { allOf, spliced, valuesBetween, withValueAt, type Strings } from './parallel'
import { predecessors, type Predecessors } from './predecessors'
import { differsAt, readersOf, readersOfChanges, withReads, type Readers } from './readers'
import { remember } from './remember'

export type JoinFunction<A, B, C> = (value: A, lookup: (key: string) => Option<B>, key: string) => C

/** All of it is persistent, so a function that throws, or that calls the step, cannot spoil it. */
interface Joined<A, B, C> {
  readonly list: SortedList<A>
  readonly other: SortedList<B>
  readonly result: SortedList<C>
  /** The keys that each item looked up. */
  readonly reads: Node<Strings>
  readonly readers: Readers
}

/** What the function gave for some items, and the keys that it looked up for each. */
interface Outcomes<C> {
  readonly results: readonly C[]
  readonly reads: readonly Strings[]
}

const NO_KEYS: Strings = []

const isSameStrings = (first: Strings, second: Strings): boolean =>
  typeof first === 'string' || typeof second === 'string'
    ? first === second
    : first.length === second.length && first.every((key, i) => key === second[i])

const filled = <B>(shape: Node<unknown>, values: readonly B[]): Node<B> => {
  let next = 0
  return mapValues(shape, () => values[next++])
}

/** Runs the function for one item, and gives its result and the keys that it looked up. */
const run = <A, B, C>(
  f: JoinFunction<A, B, C>,
  other: SortedList<B>,
  key: string,
  value: A,
): readonly [result: C, read: Strings] => {
  // A result may hold `find`, so it lets go of the list once the function has returned.
  let open: SortedList<B> | undefined = other
  const keys: string[] = []
  const find = (wanted: string): Option<B> => {
    if (open === undefined)
      throw new TypeError('Memo.join: lookup was called after the function had returned')
    if (typeof wanted === 'string') keys.push(wanted)
    return lookup(open, wanted)
  }
  try {
    const result = f(value, find, key)
    if (keys.length < 2) return [result, keys.at(0) ?? NO_KEYS]
    return [result, Array.from(new Set(keys))]
  } finally {
    open = undefined
  }
}

/** The state for two lists, from that of any two lists in the same orders. */
const joinFrom = <A, B, C>(
  f: JoinFunction<A, B, C>,
  list: SortedList<A>,
  other: SortedList<B>,
  earlier: Joined<A, B, C> | undefined,
): Joined<A, B, C> => {
  const { collation, layout } = list
  const isOutdated = (read: Strings): boolean =>
    earlier !== undefined &&
    earlier.other !== other &&
    allOf(read).some((key) => differsAt(key, earlier.other, other))

  /** `pairs` has, for each item, the position in `old` of an identical one. */
  const outcomesOf = (items: Columns<A>, pairs?: Int32Array, old?: Outcomes<C>): Outcomes<C> => {
    const { length } = items.keys
    const [results, reads] = [new Array<C>(length), new Array<Strings>(length)]
    for (let i = 0; i < length; i++) {
      const at = pairs?.[i] ?? UNPAIRED
      const outcome =
        old && at !== UNPAIRED && !isOutdated(old.reads[at])
          ? ([old.results[at], old.reads[at]] as const)
          : run(f, other, items.keys[i], items.values[i])
      results[i] = outcome[0]
      reads[i] = outcome[1]
    }
    return { results, reads }
  }

  const joinAll = (): Joined<A, B, C> => {
    const items = columnsOf(list.tree)
    const outcomes = earlier
      ? outcomesOf(items, pairItems(columnsOf(earlier.list.tree), items), {
          results: valuesOf(earlier.result.tree),
          reads: valuesOf(earlier.reads),
        })
      : outcomesOf(items)
    const built = listOf('Sorted', collation, filled(list.tree, outcomes.results))
    const reads = filled(list.tree, outcomes.reads)
    const result = earlier ? originalIfUnchanged(earlier.result, built) : built
    return { list, other, result, reads, readers: readersOf(reads, other.collation) }
  }

  const joinChanges = (from: Joined<A, B, C>, changes: readonly Change<A>[]): Joined<A, B, C> => {
    let { reads, readers } = from
    let results = from.result.tree
    /** The positions whose outcomes are up to date with `other`. */
    const done = new Set<number>()

    for (const change of changes) {
      const { start, removed, added } = change
      const end = start + removed.length
      const old = {
        results: valuesBetween(results, start, end),
        reads: valuesBetween(reads, start, end),
      }
      const items = toColumns(added)
      const now = outcomesOf(items, pairItems(toColumns(removed), items), old)
      const isSameRead =
        removed.length === added.length &&
        added.every(
          ([key], i) => key === removed[i][0] && isSameStrings(old.reads[i], now.reads[i]),
        )
      if (!isSameRead) {
        removed.forEach(
          ([key], i) => (readers = withReads(readers, key, old.reads[i], NO_KEYS, collation)),
        )
        added.forEach(
          ([key], i) => (readers = withReads(readers, key, NO_KEYS, now.reads[i], collation)),
        )
        reads = spliced(reads, change, now.reads, layout)
      }
      results = spliced(results, change, now.results, layout)
      for (let i = 0; i < added.length; i++) done.add(start + i)
    }

    for (const reader of readersOfChanges(from.readers, from.other, other)) {
      const [start, end] = spanOf(list, reader)
      for (let at = start; at < end; at++) {
        const before = new Cursor(reads).value(at)
        // Of the items of a repeated key, only some may have made the lookup.
        if (done.has(at) || (end - start > 1 && !isOutdated(before))) continue
        done.add(at)
        const [key, value] = itemAt(list, at)
        const [result, read] = run(f, other, key, value)
        results = withValueAt(results, at, result)
        if (isSameStrings(before, read)) continue
        reads = withValueAt(reads, at, read)
        readers = withReads(readers, key, before, read, collation)
      }
    }
    return { list, other, result: from.result.withTree(results), reads, readers }
  }

  const changes = earlier && changesBetween(earlier.list, list)
  return earlier && changes ? joinChanges(earlier, changes) : joinAll()
}

/** What a step remembers of one list: its last join with each of the other lists, and the latest of those. */
interface Joins<A, B, C> {
  readonly byOther: Predecessors<Joined<A, B, C>>
  readonly latest: Joined<A, B, C>
}

export const join = <A, B, C>(
  f: JoinFunction<A, B, C>,
): ((list: SortedList<A>, other: SortedList<B>) => SortedList<C>) => {
  const known = new WeakMap<SortedList<A>, WeakMap<SortedList<B>, Joined<A, B, C>>>()
  const byList = predecessors<Joins<A, B, C>>()

  return (list, other) => {
    const joinedAfter = (earlier: Joined<A, B, C> | undefined): Joined<A, B, C> =>
      remember(
        remember(known, list, () => new WeakMap()),
        other,
        () => {
          const fits =
            earlier?.list.collation.order === list.collation.order &&
            earlier.other.collation.order === other.collation.order
          return joinFrom(f, list, other, fits ? earlier : undefined)
        },
      )
    return byList(list.tree, (joins, isVersion) => {
      const byOther = joins && isVersion ? joins.byOther : predecessors<Joined<A, B, C>>()
      return {
        byOther,
        latest: byOther(other.tree, (joined) => joinedAfter(joined ?? joins?.latest)),
      }
    }).latest.result
  }
}
