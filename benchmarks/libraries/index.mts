import type { Row } from '../harness/model.mjs'
import { OURS, OURS_AS_RECORD, OURS_BY_BYTES } from '../harness/model.mjs'
import type { Family } from '../workloads/index.mjs'
import { EDITS, familyOf, isSeparate } from '../workloads/index.mjs'
import type { Adapter } from './adapter.mjs'

type Loader = () => Promise<Adapter>

interface Library {
  /**
   * Only a `peer` counts in "the best peer". A `baseline` is plain code over our own list. The rest show what
   * giving up order or persistence buys.
   */
  readonly role: 'ours' | 'peer' | 'baseline' | 'unordered' | 'limit'
  /** The package that it needs, if a user may lack that. */
  readonly needs?: string
  readonly load?: Loader
  /** Its adapters for the families that run in separate processes. */
  readonly separate?: Partial<Record<Family, Loader>>
  /** How many edits to time, where each takes O(n). */
  readonly mostEdits?: (row: Row) => number
  /** The most draws of a small size, where the usual number would take long. */
  readonly draws?: (row: Row) => number | undefined
}

const ours: Loader = () => import('./ours.mjs')
const native: Loader = () => import('./native.mjs')

const sortedPeer = (needs: string, load: Loader): Library => ({
  role: 'peer',
  needs,
  load,
  separate: { orders: load },
})

/**
 * What a user of fp-ts has. Each edit copies the whole collection, and a sample of its edits copies about 100,000
 * items. The copying takes the time, so fewer draws teach the processor nothing of use.
 */
const fpTsCollection = (load: Loader): Library => ({
  role: 'unordered',
  load,
  draws: ({ operation, size }) => (EDITS.includes(operation) ? Math.ceil(1000 / size) : undefined),
  mostEdits: ({ size }) => Math.ceil(100_000 / size),
})

export const LIBRARIES: Readonly<Record<string, Library>> = {
  [OURS]: {
    role: 'ours',
    load: ours,
    separate: {
      orders: ours,
      diffs: ours,
      searches: ours,
      memo: () => import('./ours-memo.mjs'),
      views: () => import('./ours-memo.mjs'),
      cache: () => import('./ours-cache.mjs'),
    },
  },
  [OURS_BY_BYTES]: { role: 'ours', load: () => import('./ours-by-bytes.mjs') },
  [OURS_AS_RECORD]: { role: 'ours', load: () => import('./ours-record.mjs') },
  'fp-ts-record': fpTsCollection(() => import('./fp-ts-record.mjs')),
  'fp-ts-map': fpTsCollection(() => import('./fp-ts-map.mjs')),
  native: { role: 'limit', load: native, separate: { searches: native } },
  'sorted-btree': sortedPeer('sorted-btree', () => import('./sorted-btree.mjs')),
  'red-black-tree': {
    role: 'peer',
    needs: 'functional-red-black-tree',
    load: () => import('./red-black-tree.mjs'),
  },
  belt: sortedPeer('@rescript/runtime', () => import('./belt.mjs')),
  seedtactics: sortedPeer('@seedtactics/immutable-collections', () => import('./seedtactics.mjs')),
  effect: {
    role: 'peer',
    needs: 'effect',
    load: () => import('./effect.mjs'),
    separate: { cache: () => import('./effect-cache.mjs') },
  },
  rimbu: { role: 'peer', needs: '@rimbu/sorted', load: () => import('./rimbu.mjs') },
  list: { role: 'peer', load: () => import('./list.mjs') },
  immutable: { role: 'peer', load: () => import('./immutable.mjs') },
  'diff-sequences': { role: 'peer', separate: { diffs: () => import('./diff-sequences.mjs') } },
  'tanstack-db': {
    role: 'peer',
    separate: { views: async () => (await import('./tanstack-db.mjs')).limited },
  },
  'tanstack-db-unlimited': {
    role: 'peer',
    separate: { views: async () => (await import('./tanstack-db.mjs')).unlimited },
  },
  'redux-toolkit': { role: 'peer', separate: { views: () => import('./redux-toolkit.mjs') } },
  plain: { role: 'baseline', separate: { memo: () => import('./plain.mjs') } },
  'immutable-map': {
    role: 'unordered',
    needs: 'immutable',
    load: () => import('./immutable-map.mjs'),
  },
  'lru-cache': { role: 'limit', separate: { cache: () => import('./lru-cache.mjs') } },
}

/** Nothing, if the library takes no part in the operation's family. */
export const loaderOf = (library: string, operation: string): Loader | undefined => {
  const { load, separate } = LIBRARIES[library]
  return isSeparate(operation) ? separate?.[familyOf(operation)] : load
}
