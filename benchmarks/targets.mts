// What `--check` and `--full` judge. A goal is what we aim for; only a floor can fail the check.
import { LIBRARIES } from './libraries/index.mjs'
import { OURS, OURS_AS_RECORD, OURS_BY_BYTES } from './model.mjs'
import type { Cell, Row } from './model.mjs'
import { cellsOf, contendersFor, EVERY_SAMPLE, ONE_SAMPLE, rowsOf } from './plan.mjs'
import { cellsOfRow } from './verdicts.mjs'
import type { Target } from './verdicts.mjs'
import { EVERYDAY, operationsOf } from './workloads/index.mjs'

const PEERS = Object.keys(LIBRARIES).filter((name) => LIBRARIES[name].role === 'peer')

/** Shuffled keys as programs get them: words and paths as strings of their own, ids cut from a text. */
const KINDS = {
  words: ONE_SAMPLE,
  paths: { ...ONE_SAMPLE, keys: ['paths'] },
  'flat keys': { ...ONE_SAMPLE, keys: ['words', 'paths'] },
  'sliced ids': { ...ONE_SAMPLE, keys: ['ids'], strings: ['slices'] },
  'all shuffled keys': { ...EVERY_SAMPLE, arrivals: ['shuffled'] },
  'all flat keys': { ...EVERY_SAMPLE, strings: ['flat'] },
} as const

type Kind = keyof typeof KINDS

const rowsFor = (operations: readonly string[], size: number, kind: Kind = 'words'): Row[] =>
  rowsOf({ ...KINDS[kind], operations, sizes: [size] })

const ours = (row: Row): Cell => ({ ...row, library: OURS })
const written = (size: number): string => size.toLocaleString('en')
const fullOnly = (target: Target): Target => ({ ...target, fullOnly: true })

/** The time of the best peer, or of one library, over ours. */
const lead = (
  operation: string,
  size: number,
  kind: Kind,
  mean?: number,
  library?: string,
): Target => ({
  name: `${operation} at ${written(size)}, ${kind}, ${library ?? 'best peer'} / ours`,
  rows: rowsFor([operation], size, kind),
  over: (row) => cellsOf([row], library === undefined ? PEERS : [library]),
  under: ours,
  better: 'more',
  goal: mean === undefined ? {} : { mean },
})

/** Our time over that of one library. */
const cost = (operation: string, size: number, library: string, each?: number): Target => ({
  name: `${operation} at ${written(size)}, ours / ${library}`,
  rows: rowsFor([operation], size),
  over: (row) => [ours(row)],
  under: (row) => ({ ...row, library }),
  better: 'less',
  goal: each === undefined ? {} : { each },
})

/** Our time for one operation over our time for another. */
const beside = (operation: string, other: string, each?: number, kind: Kind = 'words'): Target => ({
  name: `${operation} / ${other}, at 100,000 ${kind}`,
  rows: rowsFor([operation], 100_000, kind),
  over: (row) => [ours(row)],
  under: (row) => ours({ ...row, operation: other }),
  better: 'less',
  goal: each === undefined ? {} : { each },
})

const growth = (
  name: string,
  operations: readonly string[],
  [from, to]: readonly [number, number],
  each: number,
): Target => ({
  name: `${name}, ${written(to)} items / ${written(from)}`,
  rows: rowsFor(operations, to),
  over: (row) => [ours(row)],
  under: (row) => ours({ ...row, size: from }),
  better: 'less',
  goal: { each },
})

const bytes = (name: string, rows: readonly Row[], each: number): Target => ({
  name,
  rows,
  over: (row) => [ours(row)],
  better: 'less',
  goal: { each },
})

/** Nodes are fuller at some moments than at others, and hash tables roomier, so the goal is over 1. */
const aging = (name: string, operations: readonly string[], size = 1000): Target => ({
  ...bytes(name, rowsFor(operations, size), 1.25),
  under: (row) => ours({ ...row, operation: row.operation.replace(/[a-z]+$/, 'young') }),
})

const byBytes = (kind: Kind): Target => ({
  name: `Order.bytes / Order.codeUnits, ${kind}`,
  rows: rowsFor(['insert', 'lookup', 'delete', 'build'], 100_000, kind),
  over: (row) => [{ ...row, library: OURS_BY_BYTES }],
  under: ours,
  better: 'less',
  goal: { each: 1.3 },
})

const AS_RECORD: Target = {
  name: 'SortedRecord / Sorted',
  rows: [1000, 100_000].flatMap((size) => rowsFor(['insert', 'lookup', 'update', 'delete'], size)),
  over: (row) => [{ ...row, library: OURS_AS_RECORD }],
  under: ours,
  better: 'less',
  goal: { each: 1.1 },
}

const SMALL_SIZES = [20, 200, 1000]

/** The goal of a core row, unless a small size has its own. */
const CORE_GOAL = 2
const SMALL_IDS_GOAL = 0.7
const SMALL_FLAT_GOALS: Partial<Record<number, Partial<Record<string, number>>>> = {
  20: { insert: 0.6, delete: 0.6, lookup: 0.85, update: 0.75, build: 0.8 },
  200: { insert: 0.75, delete: 0.7, build: 0.85 },
  1000: { insert: 0.75, delete: 0.7 },
}

/** The goals for the lead at 100,000 keys. `diff-unrelated` has none: its time goes into building the result. */
const LARGE_GOALS = {
  'upsert-few': 1.6,
  'delete-few': 1.6,
  'upsert-half': 2.4,
  'delete-half': 2.4,
  page: 1.2,
  'union-versions': 1.2,
  'intersection-versions': 1,
  'subtract-versions': 1,
  diff: 1,
  union: 1,
  intersection: 1,
  subtract: 1,
  filter: 1,
  'for-of': 1,
  'ordered-add': 2.5,
  'ordered-lookup': 1.3,
  'ordered-update': 1.3,
  'ordered-move': 1.3,
  'ordered-queue': 2,
  'append-pop': 1,
}

/** The check leaves these out, since other rows run most of the same code. */
const NEAR_DUPLICATES = [
  'delete-few',
  'upsert-half',
  'intersection-versions',
  'subtract',
  'ordered-queue',
]

const MEMO_GOALS = {
  'memo-total': 20,
  'memo-range': 10,
  'memo-find': 10,
  'memo-top': 10,
  'memo-chain': 10,
  'memo-indexBy': 50,
}
const STORED = ['memory-built', 'memory-inserted', 'memory-appended']

export const TARGETS: readonly Target[] = [
  ...[...SMALL_SIZES, 100_000].flatMap((size) => [
    ...EVERYDAY.map((name) =>
      lead(name, size, 'flat keys', SMALL_FLAT_GOALS[size]?.[name] ?? CORE_GOAL),
    ),
    ...EVERYDAY.map((name) =>
      lead(name, size, 'sliced ids', SMALL_SIZES.includes(size) ? SMALL_IDS_GOAL : CORE_GOAL),
    ),
  ]),
  ...['fp-ts-record', 'fp-ts-map'].flatMap((library) =>
    [...SMALL_SIZES, 10_000].flatMap((size) =>
      EVERYDAY.map((name) => fullOnly(lead(name, size, 'flat keys', undefined, library))),
    ),
  ),
  ...['insert', 'lookup'].map((name) => fullOnly(lead(name, 10_000, 'flat keys', 100, 'fp-ts'))),
  ...Object.entries(LARGE_GOALS).flatMap(([name, goal]) => [
    ...(NEAR_DUPLICATES.includes(name) ? [] : [lead(name, 100_000, 'words', goal)]),
    fullOnly(lead(name, 100_000, 'all shuffled keys', goal)),
  ]),

  AS_RECORD,
  byBytes('words'),
  fullOnly(byBytes('all shuffled keys')),
  // Words have no digits.
  ...operationsOf('orders').map((name) =>
    lead(name, 100_000, name.endsWith('natural') ? 'paths' : 'words'),
  ),

  growth('O(log n) calls', operationsOf('growth'), [5000, 500_000], 4),
  fullOnly(
    growth(
      'keyed steps of Unsorted',
      operationsOf('steps').filter((name) => name.includes('ordered')),
      [2000, 200_000],
      8,
    ),
  ),
  growth('programs that start without an index', operationsOf('programs'), [2000, 200_000], 8),
  growth('reordering', operationsOf('reordering'), [2000, 200_000], 8),
  {
    ...beside('history-edits', 'history-first', 2),
    name: 'a history of 1,000 edits / its first version',
    rows: rowsFor(['history-edits'], 50_000),
  },
  growth('merges and patch', operationsOf('merges'), [2000, 200_000], 3),
  fullOnly(growth('append-if-absent an item', ['steps-append-if-absent'], [1000, 100_000], 4)),
  cost('index', 100_000, 'native'),
  cost('scan', 100_000, 'native'),
  fullOnly({
    name: 'unsorted lookup after an edit / a scan',
    rows: [1000, 100_000].flatMap((size) => rowsFor(['has-after-edit'], size)),
    over: (row) => [ours(row)],
    under: (row) => ours({ ...row, operation: 'scan-after-edit' }),
    better: 'less',
    goal: { each: 1 },
  }),
  lead('unsorted-diff-moves', 100_000, 'words', 10),
  lead('unsorted-diff-unrelated', 10_000, 'words', 1),

  ...Object.entries(MEMO_GOALS).map(([name, goal]) => lead(name, 100_000, 'words', goal, 'plain')),
  growth('an edit and a Memo step', Object.keys(MEMO_GOALS), [100_000, 1_000_000], 5),
  ...['foldMap', 'map', 'filter'].map((name) => cost(`memo-first-${name}`, 100_000, 'plain', 3)),
  lead('view-step', 100_000, 'words', 5, 'tanstack-db'),
  lead('view-step', 100_000, 'words', 15, 'tanstack-db-unlimited'),
  ...['view-first', 'memory-view'].map((name) => lead(name, 100_000, 'words', 10, 'tanstack-db')),
  ...['view-step', 'view-first', 'memory-view'].map((name) =>
    lead(name, 100_000, 'words', undefined, 'redux-toolkit'),
  ),
  growth('a step of a sorted view', ['view-step'], [100_000, 1_000_000], 1.5),
  beside('map-after-empty', 'map-fresh', 2),
  beside('map-after-sort', 'fill-and-find-Map', 3),
  ...['withPrefix', 'children'].map((name) =>
    beside(`${name}-natural`, `${name}-default`, undefined, 'paths'),
  ),
  bytes('bytes an item of a numeric Memo.foldMap', rowsFor(['memory-memo'], 100_000), 4),

  ...[1000, 100_000].flatMap((size) => [
    lead('cache-hit', size, 'words', 5, 'effect'),
    cost('cache-hit', size, 'lru-cache'),
  ]),
  growth('a Cache miss with an eviction', ['Cache.miss'], [1000, 100_000], 4),
  growth('a waiting Cache call', ['Cache.waiting'], [1000, 100_000], 4),
  aging("a Cache's bytes, after 200,000 keys / 10,000", ['Cache.memory-used'], 100),
  fullOnly(aging("a Cache's bytes, after a million keys / 10,000", ['Cache.memory-old'], 100)),

  aging("a cache's bytes, after 30 times the keys / before", ['cache-used', 'owner-used']),
  fullOnly(
    aging("a cache's bytes, after 1,000 times the keys / before", ['cache-old', 'owner-old']),
  ),
  bytes('bytes an item', rowsFor(['memory-built', 'memory-appended'], 100_000), 40),
  bytes('bytes an item, after shuffled inserts', rowsFor(['memory-inserted'], 100_000), 32),
  bytes('bytes a further version', rowsFor(['memory-version'], 100_000), 2000),
  fullOnly(bytes('bytes an item, all flat keys', rowsFor(STORED, 100_000, 'all flat keys'), 40)),
  fullOnly(
    bytes(
      'bytes a further version, all flat keys',
      rowsFor(['memory-version'], 100_000, 'all flat keys'),
      2000,
    ),
  ),
]

const cellsOfTargets = (targets: readonly Target[]): Cell[] =>
  targets.flatMap((target) => target.rows.flatMap((row) => cellsOfRow(target, row)))

export const ALL_CELLS: readonly Cell[] = cellsOfTargets(TARGETS)

export const CHECKED_TARGETS: readonly Target[] = TARGETS.filter((target) => !target.fullOnly)

/** The check leaves out the peers that are never the best. */
export const CHECKED_CELLS: readonly Cell[] = cellsOfTargets(CHECKED_TARGETS).filter(
  (cell) => !PEERS.includes(cell.library) || contendersFor(cell).includes(cell.library),
)
