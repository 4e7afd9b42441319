import { folderOf } from './installed.mjs'
import { LIBRARIES, loaderOf } from './libraries/index.mjs'
import { ARRIVALS, cellName, KEY_SETS, OURS, STRINGS } from './model.mjs'
import type { Cell, Row, Sample } from './model.mjs'
import { EDITS, EVERYDAY, isOwn } from './workloads/index.mjs'

export interface Choice {
  readonly operations: readonly string[]
  readonly libraries: readonly string[]
  readonly sizes: readonly number[]
  readonly keys: readonly Sample['keys'][]
  readonly strings: readonly Sample['strings'][]
  readonly arrivals: readonly Sample['arrival'][]
}

export const EVERY_SAMPLE = { keys: KEY_SETS, strings: STRINGS, arrivals: ARRIVALS }

export const ONE_SAMPLE = { keys: ['words'], strings: ['flat'], arrivals: ['shuffled'] } as const

export const USUAL_LIBRARIES = Object.keys(LIBRARIES).filter(
  (name) => name === OURS || LIBRARIES[name].role !== 'ours',
)

export const rowsOf = (choice: Omit<Choice, 'libraries'>): Row[] =>
  choice.sizes.flatMap((size) =>
    choice.keys.flatMap((keys) =>
      choice.strings.flatMap((strings) =>
        choice.arrivals.flatMap((arrival) =>
          choice.operations.map((operation) => ({ operation, keys, strings, arrival, size })),
        ),
      ),
    ),
  )

const TREES = ['belt', 'seedtactics', 'sorted-btree']

/** By operation, the peers that can be the best. The first pattern that fits counts. `--full` shows the rest. */
const CONTENDERS: readonly (readonly [operations: RegExp, peers: readonly string[]])[] = [
  [/^(append-pop|memory-appended)$/, ['list', 'immutable']],
  [/^(ordered-|append-if-absent|memory-(indexed|ordered))/, ['immutable']],
  [/^(insert|delete|fold|filter)$/, ['belt', 'seedtactics']],
  [/^(page|for-of|diff|diff-unrelated|.*-versions)$/, ['sorted-btree']],
  [/-(by|caseInsensitive)$/, ['belt']],
  [/-(natural|locale)$/, ['seedtactics', 'sorted-btree']],
  [/^unsorted-diff/, ['diff-sequences']],
  [/^(index|scan)$/, ['native']],
  [/^view-step$/, ['tanstack-db', 'tanstack-db-unlimited', 'redux-toolkit']],
  [/^(view-first|memory-view)$/, ['tanstack-db', 'redux-toolkit']],
  [/^memo-/, ['plain']],
  [/^cache-hit$/, ['effect', 'lru-cache']],
]

export const contendersFor = ({ operation }: Row): readonly string[] =>
  CONTENDERS.find(([operations]) => operations.test(operation))?.[1] ?? TREES

const OPTIONAL = Object.entries(LIBRARIES).flatMap(([library, { needs }]) =>
  needs === undefined ? [] : { library, needs, isInstalled: folderOf(needs) !== undefined },
)

/** The packages of the maps that would be measured too, if they were installed. */
export const NOT_INSTALLED = OPTIONAL.flatMap(({ needs, isInstalled }) =>
  isInstalled ? [] : needs,
)

const MAPS_AT_HAND = [
  'fp-ts-record',
  'fp-ts-map',
  'native',
  ...OPTIONAL.flatMap(({ library, isInstalled }) => (isInstalled ? library : [])),
]

/** The libraries of a row, unless the flags name some. */
export const defaultLibraries = (row: Row): string[] => [
  OURS,
  ...(EVERYDAY.includes(row.operation) ? MAPS_AT_HAND : contendersFor(row)),
]

/** A run that judges no target times at most this many edits of any library, so that it ends within a minute. */
export const QUICK_EDITS = 10_000

/** The cell, with a sample of edits if its library or `most` calls for one. */
export const sampled = (cell: Cell, most: number): Cell => {
  const edits = Math.min(most, LIBRARIES[cell.library].mostEdits?.(cell) ?? Infinity)
  return EDITS.includes(cell.operation) && edits < cell.size - 1 ? { ...cell, edits } : cell
}

export const cellsOf = (rows: readonly Row[], libraries: readonly string[]): Cell[] =>
  rows.flatMap((row) =>
    libraries
      .filter((library) =>
        isOwn(row.operation)
          ? library === OURS
          : loaderOf(library, row.operation) !== undefined &&
            (LIBRARIES[library].finishes?.(row) ?? true),
      )
      .map((library) => ({ ...row, library })),
  )

export const distinct = (cells: readonly Cell[]): Cell[] => [
  ...new Map(cells.map((cell) => [cellName(cell), cell])).values(),
]

/** The cells that every given part of a choice allows. */
export const within = (cells: readonly Cell[], choice: Partial<Choice>): Cell[] =>
  cells.filter((cell) =>
    [
      choice.operations?.includes(cell.operation),
      choice.libraries?.includes(cell.library),
      choice.sizes?.includes(cell.size),
      choice.keys?.includes(cell.keys),
      choice.strings?.includes(cell.strings),
      choice.arrivals?.includes(cell.arrival),
    ].every((allowed) => allowed !== false),
  )
