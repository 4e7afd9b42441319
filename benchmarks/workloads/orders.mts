// Lookups and inserts under the other orders. Times are for one call on a map that was bulk loaded.
import { Order } from 'fp-ts-string-list'
import type { Pair } from '../harness/keys.mjs'
import type { Latest } from '../harness/remember.mjs'
import { latest } from '../harness/remember.mjs'
import type { Collated, Collation } from '../libraries/adapter.mjs'
import { compare } from '../libraries/adapter.mjs'
import type { Job, Workload } from './workload.mjs'
import { editAll, is, LATE, lookups } from './workload.mjs'

const CALLS = 5000

const byForm = (name: Collation['name'], form: (key: string) => string): Collation => ({
  name,
  form,
  compare: (a, b) => compare(form(a), form(b)),
})

const collator = new Intl.Collator('en')

const COLLATIONS: readonly Collation[] = [
  byForm('by', (key) => key.normalize('NFD').replace(/\p{M}/gu, '').toUpperCase()),
  byForm('caseInsensitive', (key) => key.toLowerCase()),
  { name: 'natural', compare: Order.natural.compare },
  { name: 'locale', compare: (a, b) => collator.compare(a, b) },
]

interface Start {
  readonly library: Collated<unknown>
  readonly map: unknown
  readonly pairs: readonly Pair[]
  readonly probes: readonly string[]
  readonly added: readonly Pair[]
}

/** Leaves out each key that is equal to an earlier one of another spelling. So a plain `Map` is the reference. */
const oneSpelling = (form: (key: string) => string): ((key: string) => boolean) => {
  const spellings = new Map<string, string>()
  return (key) => {
    const formed = form(key)
    if (!spellings.has(formed)) spellings.set(formed, key)
    return spellings.get(formed) === key
  }
}

const latestOfData = latest<Latest<Start>>()

/** The lookups and the inserts under one order share their map. */
const under =
  (collation: Collation, job: (start: Start) => Job): Workload =>
  ({ collated }, data) => {
    const library = collated?.(collation)
    if (!library) return undefined
    const start = latestOfData(data, latest)(collation, () => {
      const isKept = oneSpelling(collation.form ?? ((key) => key.normalize()))
      const pairs = data.pairs.filter(([key]) => isKept(key))
      const added = data.absent.slice(0, CALLS).filter(isKept)
      const probes = data.probes.slice(0, CALLS).filter(isKept)
      return {
        library,
        map: library.build(pairs),
        pairs,
        probes,
        added: added.map((key) => [key, LATE]),
      }
    })
    return job(start)
  }

const lookup = (start: Start): Job => lookups(start.library, start.map, start)

const insert = ({ library, map, pairs, probes, added }: Start): Job => ({
  units: Math.max(added.length, 1),
  run: () => editAll(library.insert, map, added),
  verify: (result) => {
    const reference = new Map([...pairs, ...added])
    for (const key of [...probes, ...added.map((pair) => pair[0])])
      is(reference.get(key)?.n)(library.lookup(result, key)?.n)
  },
})

export const ORDERS: Record<string, Workload> = Object.fromEntries(
  COLLATIONS.flatMap((collation) => [
    [`lookup-${collation.name}`, under(collation, lookup)],
    [`insert-${collation.name}`, under(collation, insert)],
  ]),
)
