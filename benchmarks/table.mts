// The table of targets, and what it shares with the report.
import type { Checked } from './floors.mjs'
import type { Verdict } from './verdicts.mjs'

export const rounded = (number: number): string =>
  number.toLocaleString('en', { maximumSignificantDigits: 3 })

export const aligned = (lines: readonly (readonly string[])[]): string => {
  const widths = lines[0].map((_, i) => Math.max(...lines.map((line) => line[i].length)))
  const pad = (cell: string, i: number): string =>
    i === 0 ? cell.padEnd(widths[i]) : cell.padStart(widths[i])
  return lines.map((line) => line.map(pad).join('  ').trimEnd()).join('\n')
}

const STATUSES = { passed: 'passed', failed: 'FAILED', missing: 'NO FLOOR' }

const floorCells = ({ better, floor }: Verdict & Partial<Checked>): string[] => {
  if (!floor) return ['-', '']
  const sign = better === 'more' ? '≥' : '≤'
  const bounds = [
    ...(floor.mean === undefined ? [] : [`mean ${sign} ${rounded(floor.mean)}`]),
    ...(floor.each === undefined ? [] : [`each ${sign} ${rounded(floor.each)}`]),
  ]
  return [bounds.join(', ') || '-', STATUSES[floor.status] + (floor.second ? ' (2nd try)' : '')]
}

const notesOn = ({ name, misses, floor }: Verdict & Partial<Checked>): string[] => [
  ...misses.map(({ row, score }) => `Goal missed (${name}): ${row}: ${rounded(score)}`),
  ...(floor?.second
    ? [
        `Measured again in fresh processes (${name}): mean ${rounded(floor.second.mean)}, ` +
          `least ${rounded(floor.second.least)}, most ${rounded(floor.second.most)}: ${STATUSES[floor.status]}`,
      ]
    : []),
  ...(floor?.status === 'failed' ? floor.failedRows : []).map(
    (row) => `Past its floor (${name}): ${row}`,
  ),
]

export const verdictTable = (
  verdicts: readonly (Verdict & Partial<Checked>)[],
  narrowed: boolean,
): string =>
  [
    aligned([
      ['Target', 'rows', 'mean', 'least', 'most', 'goal', '', 'floor', ''],
      ...verdicts.map((verdict) => {
        const { name, goal, scored, rows, mean, least, most, met } = verdict
        return [
          name,
          scored === rows ? String(rows) : `${scored} of ${rows}`,
          ...[mean, least, most].map(rounded),
          ...(goal === '' ? ['-', ''] : [goal, met ? 'met' : 'missed']),
          ...floorCells(verdict),
        ]
      }),
    ]),
    ...verdicts.flatMap(notesOn),
    ...(narrowed ? ['The flags left rows or peers out, so this is not the whole check.'] : []),
  ].join('\n')
