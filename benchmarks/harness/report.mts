// The figures of a run, each beside ours.
import { LIBRARIES } from '../libraries/index.mjs'
import type { Cell, Measurement, Omission } from './model.mjs'
import { headingFor } from './program.mjs'
import { groupBy, OURS, rowName, sampleName } from './model.mjs'

const LABELS: Partial<Record<string, string>> = {
  'fp-ts-record': 'ReadonlyRecord',
  'fp-ts-map': 'ReadonlyMap',
  'immutable-map': 'Immutable.Map',
  native: 'native (mutable)',
}

export const labelOf = (library: string): string => LABELS[library] ?? library

export interface Compared extends Measurement {
  /** This figure divided by ours: over 1, we are ahead. Our own figures have neither field. */
  readonly timesOurs?: number
  readonly withinNoise?: boolean
}

/** A difference counts if it is over twice the two figures' spreads, and over 5%. */
export const compared = (measurements: readonly Measurement[]): Compared[] => {
  const own = new Map(
    measurements.filter(({ library }) => library === OURS).map((one) => [rowName(one), one]),
  )
  return measurements.map((one) => {
    const ours = own.get(rowName(one))
    if (ours === undefined || ours === one) return one
    const timesOurs = one.median / ours.median
    const noise = Math.max(2 * (one.spread + ours.spread), 0.05)
    return { ...one, timesOurs, withinNoise: Math.max(timesOurs, 1 / timesOurs) <= 1 + noise }
  })
}

const brief = (number: number): string =>
  number.toLocaleString('en', { maximumSignificantDigits: 2 })

const amountOf = ({ unit, median, edits }: Measurement): string => {
  const [scale, name] = median >= 1e6 ? [1e6, 'ms'] : median >= 1e3 ? [1e3, 'µs'] : [1, 'ns']
  return (
    (edits ? '*' : '') +
    (unit === 'ns' ? `${brief(median / scale)} ${name}` : `${brief(median)} bytes`)
  )
}

const verdictOf = ({ unit, timesOurs, withinNoise }: Compared): string => {
  if (timesOurs === undefined) return ''
  const [ahead, behind] = unit === 'ns' ? ['faster', 'slower'] : ['smaller', 'larger']
  const times = brief(Math.max(timesOurs, 1 / timesOurs))
  if (times === '1') return '~the same'
  return `${withinNoise ? '~' : ''}${times}× ${timesOurs >= 1 ? ahead : behind}`
}

/** Ours and this many others fit a terminal of 100 columns. */
const OTHERS_A_TABLE = 4

const block = (rows: readonly (readonly (Compared | Omission)[])[]): string[] => {
  const libraries = rows[0].map(({ library }) => library)
  const [ours, others] = [
    libraries.filter((name) => name === OURS),
    libraries.filter((name) => name !== OURS),
  ]
  return Array.from({ length: Math.ceil(others.length / OTHERS_A_TABLE) || 1 }, (_, i) => {
    const columns = [...ours, ...others.slice(i * OTHERS_A_TABLE, (i + 1) * OTHERS_A_TABLE)]
    const lines = rows.flatMap((row) => {
      const cells = columns.flatMap((name) => row.filter(({ library }) => library === name))
      const verdicts = cells.map((cell) => ('reason' in cell ? '' : verdictOf(cell)))
      return [
        [
          row[0].operation,
          ...cells.map((cell) => ('reason' in cell ? 'see below' : amountOf(cell))),
        ],
        ...(verdicts.some(Boolean) ? [['  we are', ...verdicts]] : []),
      ]
    })
    return `${sampleName(rows[0][0])}\n${aligned([['', ...columns.map(labelOf)], ...lines])}`
  })
}

const notesOn = (measurements: readonly Compared[], omissions: readonly Omission[]): string[] => {
  const has = (test: (one: Compared) => unknown, note: string): string[] =>
    measurements.some(test) ? [note] : []
  const samples = groupBy(
    measurements.filter(({ edits }) => edits),
    ({ edits = 0, size }) => `${edits.toLocaleString('en')} of ${size.toLocaleString('en')}`,
  )
  const gaps = groupBy(omissions, ({ library, reason }) => library + reason)
  return [
    ...has(({ withinNoise }) => withinNoise, '~ The difference is within the noise of this run.'),
    ...has(
      ({ edits }) => edits,
      `* A sample of the edits was timed: ${[...samples.keys()].join(', ')}.`,
    ),
    ...has(
      ({ operation }) => operation === 'fold',
      'build, which makes a whole map, and fold, which sums it, are timed for each item.',
    ),
    ...has(
      ({ library }) => /^fp-ts-(record|map)$/.test(library),
      'ReadonlyRecord and ReadonlyMap copy themselves at each edit, and sort their keys to fold.',
    ),
    ...has(
      ({ library }) => library === 'native',
      'The native Map is the limit: it keeps no key order and no old versions.',
    ),
    ...Array.from(
      gaps.values(),
      (all) =>
        `${labelOf(all[0].library)} has no figure for ${[...new Set(all.map(({ operation }) => operation))].join(', ')}: ${all[0].reason}.`,
    ),
  ]
}

/** One block for each sample and set of libraries, and then the notes. */
export const report = (
  seed: number,
  measurements: readonly Compared[],
  omissions: readonly Omission[],
): string => {
  const rank = ({ library }: Cell): number => Object.keys(LIBRARIES).indexOf(library)
  const rows = [...groupBy([...measurements, ...omissions], rowName).values()].map((row) =>
    row.sort((a, b) => rank(a) - rank(b)),
  )
  const blocks = groupBy(rows, (row) =>
    [sampleName(row[0]), ...row.map(({ library }) => library)].join(),
  )
  return [
    `${headingFor(seed)}. Each figure is the median for one operation.`,
    ...[...blocks.values()].flatMap(block),
    notesOn(measurements, omissions).join('\n'),
  ]
    .join('\n\n')
    .trimEnd()
}

export const rounded = (number: number): string =>
  number.toLocaleString('en', { maximumSignificantDigits: 3 })

export const aligned = (lines: readonly (readonly string[])[]): string => {
  const widths = lines[0].map((_, i) => Math.max(...lines.map((line) => line[i].length)))
  const pad = (cell: string, i: number): string =>
    i === 0 ? cell.padEnd(widths[i]) : cell.padStart(widths[i])
  return lines.map((line) => line.map(pad).join('  ').trimEnd()).join('\n')
}
