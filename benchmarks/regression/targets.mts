// The ratios that the check for regressions measures. Each has a floor in floors.json.
import { OURS, OURS_AS_RECORD, OURS_BY_BYTES } from '../harness/model.mjs'
import type { Cell, Row, Sample } from '../harness/model.mjs'
import { cellsOf } from '../harness/plan.mjs'
import { EVERYDAY, operationsOf } from '../workloads/index.mjs'
import { contendersFor } from './peers.mjs'
import type { Target } from './verdicts.mjs'

const WORDS = { keys: 'words', strings: 'flat', arrival: 'shuffled' } as const
const PATHS = { ...WORDS, keys: 'paths' } as const

/** Keys as programs get them: words and paths as strings of their own, ids cut from a text. */
const KINDS = {
  words: [WORDS],
  paths: [PATHS],
  'flat keys': [WORDS, PATHS],
  'sliced ids': [{ ...WORDS, keys: 'ids', strings: 'slices' }],
  'words in order': [{ ...WORDS, arrival: 'sorted' }],
} satisfies Record<string, Omit<Sample, 'size'>[]>

type Kind = keyof typeof KINDS

const rowsFor = (operations: readonly string[], size: number, kind: Kind = 'words'): Row[] =>
  KINDS[kind].flatMap((sample) => operations.map((operation) => ({ ...sample, operation, size })))

const ours = (row: Row): Cell => ({ ...row, library: OURS })
const written = (size: number): string => size.toLocaleString('en')

/** The figure of the best peer, or of one library, over ours. */
const lead = (operation: string, size: number, kind: Kind = 'words', library?: string): Target => ({
  name: `${operation} at ${written(size)}, ${kind}, ${library ?? 'best peer'} / ours`,
  rows: rowsFor([operation], size, kind),
  over: (row) => cellsOf(row, library === undefined ? contendersFor(operation) : [library]),
  under: ours,
  better: 'more',
})

/** Our own figure, alone or over another. */
const own = (name: string, rows: readonly Row[], under?: Target['under']): Target => ({
  name,
  rows,
  over: (row) => [ours(row)],
  under,
  better: 'less',
})

const cost = (operation: string, size: number, library: string): Target =>
  own(`${operation} at ${written(size)}, ours / ${library}`, rowsFor([operation], size), (row) => ({
    ...row,
    library,
  }))

const beside = (operation: string, other: string, kind: Kind = 'words', size = 100_000): Target =>
  own(
    `${operation} / ${other}, at ${written(size)} ${kind}`,
    rowsFor([operation], size, kind),
    (row) => ours({ ...row, operation: other }),
  )

const growth = (name: string, operations: readonly string[], from: number, to: number): Target =>
  own(`${name}, ${written(to)} items / ${written(from)}`, rowsFor(operations, to), (row) =>
    ours({ ...row, size: from }),
  )

const aging = (name: string, operations: readonly string[], size: number): Target =>
  own(name, rowsFor(operations, size), (row) =>
    ours({ ...row, operation: row.operation.replace(/used$/, 'young') }),
  )

/** The time of another form of our sorted list, over that of the usual one. */
const variant = (name: string, library: string, rows: readonly Row[]): Target => ({
  ...own(name, rows, ours),
  over: (row) => [{ ...row, library }],
})

const MEMO_STEPS = ['total', 'range', 'find', 'top', 'chain', 'indexBy'].map(
  (name) => `memo-${name}`,
)
const VIEWS = ['view-step', 'view-first', 'memory-view']

export const TARGETS: readonly Target[] = [
  ...[20, 200, 1000, 100_000].flatMap((size) =>
    (['flat keys', 'sliced ids'] as const).flatMap((kind) =>
      EVERYDAY.map((name) => lead(name, size, kind)),
    ),
  ),
  ...['fp-ts-record', 'fp-ts-map'].flatMap((library) =>
    EVERYDAY.map((name) => lead(name, 1000, 'words', library)),
  ),
  lead('delete', 1000, 'words in order'),
  ...(['batches', 'versions', 'bulk', 'ordered'] as const)
    .flatMap(operationsOf)
    .map((name) => lead(name, 100_000)),
  lead('append-pop', 100_000),

  variant(
    'SortedRecord / Sorted',
    OURS_AS_RECORD,
    [1000, 100_000].flatMap((size) => rowsFor(['insert', 'lookup', 'update', 'delete'], size)),
  ),
  variant(
    'Order.bytes / Order.codeUnits, words',
    OURS_BY_BYTES,
    rowsFor(['insert', 'lookup', 'delete', 'build'], 100_000),
  ),
  // Words have no digits.
  ...operationsOf('orders').map((name) =>
    lead(name, 100_000, name.endsWith('natural') ? 'paths' : 'words'),
  ),

  growth('O(log n) calls', operationsOf('growth'), 5000, 500_000),
  growth('programs that start without an index', operationsOf('programs'), 2000, 200_000),
  growth('reordering', operationsOf('reordering'), 2000, 200_000),
  growth('merges and patch', operationsOf('merges'), 2000, 200_000),
  beside('history-edits', 'history-first', 'words', 50_000),
  cost('index', 100_000, 'native'),
  cost('scan', 100_000, 'native'),
  lead('unsorted-diff-moves', 100_000),
  lead('unsorted-diff-unrelated', 10_000),

  ...MEMO_STEPS.map((name) => lead(name, 100_000, 'words', 'plain')),
  growth('an edit and a Memo step', MEMO_STEPS, 100_000, 1_000_000),
  ...['foldMap', 'map', 'filter'].map((name) => cost(`memo-first-${name}`, 100_000, 'plain')),
  ...['tanstack-db', 'redux-toolkit'].flatMap((library) =>
    VIEWS.map((name) => lead(name, 100_000, 'words', library)),
  ),
  lead('view-step', 100_000, 'words', 'tanstack-db-unlimited'),
  ...['join-edit-row', 'join-edit-small', 'join-first', 'memory-join'].map((name) =>
    lead(name, 100_000, 'words', 'tanstack-db'),
  ),
  growth('a step of a sorted view', ['view-step'], 100_000, 1_000_000),
  beside('map-after-empty', 'map-fresh'),
  beside('map-after-sort', 'fill-and-find-Map'),
  ...['withPrefix', 'children'].map((name) =>
    beside(`${name}-natural`, `${name}-default`, 'paths'),
  ),
  own('bytes an item of a numeric Memo.foldMap', rowsFor(['memory-memo'], 100_000)),

  ...[1000, 100_000].flatMap((size) => [
    lead('cache-hit', size, 'words', 'effect'),
    cost('cache-hit', size, 'lru-cache'),
  ]),
  growth('a Cache miss with an eviction', ['Cache.miss'], 1000, 100_000),
  growth('a waiting Cache call', ['Cache.waiting'], 1000, 100_000),
  aging("a Cache's bytes, after 200,000 keys / 10,000", ['Cache.memory-used'], 100),
  aging("a cache's bytes, after 30 times the keys / before", ['cache-used', 'owner-used'], 1000),

  own('bytes an item', rowsFor(['memory-built', 'memory-appended'], 100_000)),
  own('bytes an item, after shuffled inserts', rowsFor(['memory-inserted'], 100_000)),
  own('bytes a further version', rowsFor(['memory-version'], 100_000)),
  ...['memory-built', 'memory-version', 'memory-ordered'].map((name) => lead(name, 100_000)),
]
