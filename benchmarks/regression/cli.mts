// `npm run bench:check`: measures the targets, and exits with 1 if one is past its floor or has none.
import { fileURLToPath } from 'node:url'
import { Command } from 'commander'
import { checkWritable } from '../harness/files.mjs'
import type { Row } from '../harness/model.mjs'
import { MACHINE, MAX_SIZE, namesFrom, runProgram, sizesFrom, whole } from '../harness/program.mjs'
import { compared, report } from '../harness/report.mjs'
import { measureAll } from '../harness/run.mjs'
import { withEarlierCells } from '../harness/schedule.mjs'
import { FAMILY_NAMES, familyOf, WORKLOADS } from '../workloads/index.mjs'
import { readFloors, readScores, saveFloors } from './floor-files.mjs'
import { checkFloors } from './floors.mjs'
import { verdictTable } from './table.mjs'
import { TARGETS } from './targets.mjs'
import { cellsOfRow, distinct, judge } from './verdicts.mjs'

const SEED = 1

const {
  operations,
  sizes,
  trySize,
  json,
  floors: file,
  writeFloors,
} = new Command('npm run bench:check --')
  .option(
    '--operations <list>',
    `only these operations, or these families of them: ${FAMILY_NAMES.join(', ')}`,
    namesFrom([...FAMILY_NAMES, ...Object.keys(WORKLOADS)]),
  )
  .option('--sizes <list>', 'only the rows of these sizes', sizesFrom)
  .option(
    '--try-size <number>',
    'run the rows at this size instead, and judge nothing',
    whole(1, MAX_SIZE),
  )
  .option('--json', 'print JSON; run with `npm run -s` to keep npm quiet')
  .option(
    '--floors <file>',
    'the file of floors',
    fileURLToPath(new URL('floors.json', import.meta.url)),
  )
  .option(
    '--write-floors [reports...]',
    'set the floors from this run, or from the worst scores in saved outputs of --json',
  )
  .showSuggestionAfterError(false)
  .parse()
  .opts<{
    operations?: string[]
    sizes?: number[]
    trySize?: number
    json?: true
    floors: string
    writeFloors?: true | string[]
  }>()

const isChosen = ({ operation, size }: Row): boolean =>
  (operations?.some((name) => name === operation || name === familyOf(operation)) ?? true) &&
  (sizes?.includes(size) ?? true)

await runProgram(async () => {
  if (writeFloors) checkWritable(file)
  const floors = readFloors(file, !!writeFloors)
  if (typeof writeFloors === 'object') {
    saveFloors(file, floors, writeFloors.flatMap(readScores))
    return
  }
  const cells = TARGETS.flatMap((target) =>
    target.rows.filter(isChosen).flatMap((row) => cellsOfRow(target, row)),
  )
  const plan = distinct(
    trySize === undefined
      ? cells
      : cells.map((cell) => ({ ...cell, size: trySize, edits: undefined })),
  )
  if (plan.length === 0) throw new Error('these flags leave nothing to measure')
  const { measurements, omissions } = await measureAll(plan, SEED)

  const isJudged = trySize === undefined && !writeFloors
  const targets = await checkFloors(
    isJudged ? TARGETS : [],
    measurements,
    floors,
    async (failed) => (await measureAll(withEarlierCells(plan, failed), SEED)).measurements,
  )
  const narrowed = operations !== undefined || sizes !== undefined
  console.log(
    json
      ? JSON.stringify({ ...MACHINE, measurements, omissions, targets, narrowed }, null, 2)
      : report(SEED, compared(measurements), omissions) +
          (isJudged ? `\n\n${verdictTable(targets, narrowed)}` : ''),
  )
  if (writeFloors) saveFloors(file, floors, judge(measurements, TARGETS))

  const count = (status: string): number =>
    targets.filter(({ floor }) => floor.status === status).length
  const complete = targets.filter(({ scored, rows }) => scored === rows).length
  const faults = Object.entries({
    'failed twice': count('failed'),
    'without a floor (see --write-floors)': count('missing'),
    'not measured in full': narrowed || !isJudged ? 0 : TARGETS.length - complete,
  }).flatMap(([fault, n]) => (n > 0 ? `targets ${fault}: ${n}` : []))
  if (faults.length > 0) throw new Error(faults.join('; '))
})
