// Many edits at once, with times for one key; and reading a page, with times for one page.
import type { Pair } from '../harness/keys.mjs'
import type { Keyed } from '../libraries/adapter.mjs'
import { sortPairs } from '../libraries/adapter.mjs'
import type { Workload } from './workload.mjs'
import { editAll, holds, insertAll, is, LATE, startingMap, sumOf, total } from './workload.mjs'

const PAGE_SIZE = 20
const PAGES = 10_000

const share = <T,>(all: readonly T[], part: number): T[] =>
  all.slice(0, Math.ceil(all.length * part))

/** Half of the keys are there already. */
const upsert =
  (part: number): Workload =>
  ({ keyed }, { pairs, probes }) => {
    if (!keyed || keyed.mutable) return undefined
    const map = startingMap(insertAll, keyed, pairs)
    const batch = share(probes, part).map((key): Pair => [key, LATE])
    const oneByOne = (): unknown => editAll(keyed.update ?? keyed.insert, map, batch)
    const verify = holds(keyed, [...new Map([...pairs, ...batch])])
    return [...(keyed.upsertMany ?? []).map((route) => () => route(map, batch)), oneByOne].map(
      (run) => ({ units: batch.length, run, verify }),
    )
  }

const remove =
  (part: number): Workload =>
  ({ keyed }, { pairs, revisits }) => {
    if (!keyed || keyed.mutable) return undefined
    const map = startingMap(insertAll, keyed, pairs)
    const batch = share(revisits, part).map(([key]) => key)
    const oneByOne = (): unknown => batch.reduce((rest, key) => keyed.remove(rest, key), map)
    const gone = new Set(batch)
    const verify = holds(
      keyed,
      pairs.filter(([key]) => !gone.has(key)),
    )
    return [...(keyed.deleteMany ?? []).map((route) => () => route(map, batch)), oneByOne].map(
      (run) => ({ units: batch.length, run, verify }),
    )
  }

const readPages = (
  from: NonNullable<Keyed<unknown>['from']>[number],
  map: unknown,
  starts: readonly string[],
): number => {
  let sum = 0
  for (const start of starts) {
    let count = 0
    for (const item of from(map, start)) {
      sum += item[1].n
      if (++count === PAGE_SIZE) break
    }
  }
  return sum
}

export const BATCHES: Record<string, Workload> = {
  'upsert-few': upsert(0.05),
  'delete-few': remove(0.05),
  'upsert-half': upsert(0.5),
  'delete-half': remove(0.5),

  page: ({ keyed }, { pairs, revisits }) => {
    if (!keyed?.from) return undefined
    const map = startingMap(insertAll, keyed, pairs)
    const starts = revisits.slice(0, PAGES).map(([key]) => key)
    const sorted = sortPairs(pairs)
    const ranks = new Map(sorted.map(([key], rank) => [key, rank]))
    const pageAt = (rank = 0): number => sumOf(sorted.slice(rank, rank + PAGE_SIZE))
    const verify = is(total(starts.map((key) => pageAt(ranks.get(key)))))
    return keyed.from.map((from) => ({
      units: starts.length,
      run: () => readPages(from, map, starts),
      verify,
    }))
  },
}
