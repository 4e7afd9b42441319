import { BATCHES } from './batches.mjs'
import { BULK, VERSIONS } from './bulk.mjs'
import { CACHE, CACHE_LOAD } from './cache.mjs'
import { CHURN } from './churn.mjs'
import { CLIFFS } from './cliffs.mjs'
import { CORE } from './core.mjs'
import { DIFFS } from './diffs.mjs'
import { HISTORIES } from './histories.mjs'
import { JOINS } from './joins.mjs'
import { MEMO } from './memo.mjs'
import { MEMORY } from './memory.mjs'
import { MERGES } from './merges.mjs'
import { ORDERED } from './ordered.mjs'
import { ORDERS } from './orders.mjs'
import { GROWTH, REORDERING } from './own.mjs'
import { PROGRAMS } from './programs.mjs'
import { SEARCHES } from './searches.mjs'
import { VIEWS } from './views.mjs'
import type { Workload } from './workload.mjs'

const FAMILIES = {
  core: CORE,
  ordered: ORDERED,
  batches: BATCHES,
  versions: VERSIONS,
  bulk: BULK,
  memory: MEMORY,
  orders: ORDERS,
  diffs: DIFFS,
  searches: SEARCHES,
  memo: MEMO,
  views: { ...VIEWS, ...JOINS },
  cache: CACHE,
  growth: GROWTH,
  programs: PROGRAMS,
  reordering: REORDERING,
  merges: MERGES,
  histories: HISTORIES,
  cliffs: CLIFFS,
  churn: CHURN,
  'cache-load': CACHE_LOAD,
}

export const EDITS = ['insert', 'delete', 'update']

/** The operations that every map has. */
export const EVERYDAY = ['insert', 'delete', 'lookup', 'update', 'build', 'fold']

export type Family = keyof typeof FAMILIES

export const WORKLOADS: Readonly<Record<string, Workload>> = Object.fromEntries(
  Object.values(FAMILIES).flatMap((family) => Object.entries(family)),
)

export const FAMILY_NAMES = Object.keys(FAMILIES) as Family[]

export const operationsOf = (family: Family): string[] => Object.keys(FAMILIES[family])

const FAMILY_OF = Object.fromEntries(
  FAMILY_NAMES.flatMap((family) => operationsOf(family).map((name) => [name, family])),
)

export const familyOf = (operation: string): Family => FAMILY_OF[operation]

const isIn =
  (...families: Family[]) =>
  (operation: string): boolean =>
    families.includes(familyOf(operation))

export const isMemory = (operation: string): boolean =>
  operation.includes('memory-') || operation in CHURN

/** Whether only this library is measured on it. */
export const isOwn = isIn(
  'growth',
  'programs',
  'reordering',
  'merges',
  'histories',
  'cliffs',
  'churn',
  'cache-load',
)

/**
 * Whether the operation has processes of its own. What the engine learns from one operation can slow the next:
 * a fold that has seen a second callback takes several times as long.
 */
export const isSeparate = isIn('orders', 'diffs', 'searches', 'memo', 'views', 'cache')

export const isDrawnOnce = (operation: string): boolean => isSeparate(operation) || isOwn(operation)
