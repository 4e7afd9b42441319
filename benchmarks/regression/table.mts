// The table of targets.
import { aligned, rounded } from '../harness/report.mjs'
import type { Checked } from './floors.mjs'

const STATUSES = { passed: 'passed', failed: 'FAILED', missing: 'NO FLOOR' }

const floorCells = ({ better, floor }: Checked): string[] => {
  const sign = better === 'more' ? '≥' : '≤'
  const bounds = [
    ...(floor.mean === undefined ? [] : [`mean ${sign} ${rounded(floor.mean)}`]),
    ...(floor.each === undefined ? [] : [`each ${sign} ${rounded(floor.each)}`]),
  ]
  return [bounds.join(', ') || '-', STATUSES[floor.status] + (floor.second ? ' (2nd try)' : '')]
}

const notesOn = ({ name, floor }: Checked): string[] => [
  ...(floor.second
    ? [
        `Measured again in fresh processes (${name}): mean ${rounded(floor.second.mean)}, ` +
          `least ${rounded(floor.second.least)}, most ${rounded(floor.second.most)}: ${STATUSES[floor.status]}`,
      ]
    : []),
  ...(floor.status === 'failed' ? floor.failedRows : []).map(
    (row) => `Past its floor (${name}): ${row}`,
  ),
]

export const verdictTable = (verdicts: readonly Checked[], narrowed: boolean): string =>
  [
    aligned([
      ['Target', 'rows', 'mean', 'least', 'most', 'floor', ''],
      ...verdicts.map((verdict) => {
        const { name, scored, rows, mean, least, most } = verdict
        return [
          name,
          scored === rows ? String(rows) : `${scored} of ${rows}`,
          ...[mean, least, most].map(rounded),
          ...floorCells(verdict),
        ]
      }),
    ]),
    ...verdicts.flatMap(notesOn),
    ...(narrowed ? ['The flags left rows out, so this is not the whole check.'] : []),
  ].join('\n')
