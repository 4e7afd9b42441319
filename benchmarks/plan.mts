import { LIBRARIES, loaderOf } from './libraries/index.mjs'
import { ARRIVALS, cellName, KEY_SETS, OURS, STRINGS } from './model.mjs'
import type { Cell, Row, Sample } from './model.mjs'
import { isOwn } from './workloads/index.mjs'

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
