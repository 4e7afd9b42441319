/** Which keys to work on. `keys` is `input` for the user's own, and `generated` for those that need no file. */
export interface Sample {
  readonly keys: 'words' | 'paths' | 'ids' | 'input' | 'generated'
  readonly strings: 'flat' | 'slices'
  readonly arrival: 'shuffled' | 'sorted'
  readonly size: number
}

export interface Row extends Sample {
  readonly operation: string
}

/** One library in one row. */
export interface Cell extends Row {
  readonly library: string
  /** How many edits are timed, if that is only a sample of them. */
  readonly edits?: number
}

export interface Figure {
  readonly unit: 'ns' | 'bytes'
  readonly median: number
  /** The median absolute deviation, as a share of the median. */
  readonly spread: number
  readonly rounds: readonly number[]
}

export interface Measurement extends Cell, Figure {}

/** A cell without a figure, and why it has none. */
export interface Omission extends Cell {
  readonly reason: string
}

export const OURS = 'fp-ts-string-list'
export const OURS_BY_BYTES = 'Order.bytes'
export const OURS_AS_RECORD = 'SortedRecord'

const NAMES: Partial<Record<string, string>> = {
  input: 'distinct lines',
  generated: 'generated paths',
}

export const sampleName = ({ keys, strings, arrival, size }: Sample): string =>
  `${size.toLocaleString('en')} ${NAMES[keys] ?? keys}, ${strings}, ${arrival}`

export const rowName = (row: Row): string => `${row.operation}: ${sampleName(row)}`

export const cellName = (cell: Cell): string => `${rowName(cell)}, ${cell.library}`

/** Groups in the order of their first members. */
export const groupBy = <T,>(all: readonly T[], nameOf: (one: T) => string): Map<string, T[]> => {
  const groups = new Map<string, T[]>()
  for (const one of all) groups.set(nameOf(one), [...(groups.get(nameOf(one)) ?? []), one])
  return groups
}
