import { accessSync, constants, statSync, writeFileSync } from 'node:fs'
import { cpus } from 'node:os'
import { dirname } from 'node:path'
import { fileURLToPath } from 'node:url'
import * as E from 'fp-ts/lib/Either.js'
import { Unsorted } from 'fp-ts-string-list'
import { asTyped, readLines, reasonOf } from '../examples/read-lines.mjs'
import { chart } from './chart.mjs'
import { readFloors, readScores, saveFloors } from './floor-files.mjs'
import { checkFloors } from './floors.mjs'
import type { Checked } from './floors.mjs'
import { OURS } from './model.mjs'
import type { Cell } from './model.mjs'
import { command, MAX_SIZE } from './options.mjs'
import type { Options } from './options.mjs'
import {
  cellsOf,
  contendersFor,
  distinct,
  EVERY_SAMPLE,
  ONE_SAMPLE,
  rowsOf,
  USUAL_LIBRARIES,
  within,
} from './plan.mjs'
import type { Choice } from './plan.mjs'
import { measureAll } from './run.mjs'
import { withEarlierCells } from './schedule.mjs'
import { tables, verdictTable } from './table.mjs'
import { ALL_CELLS, CHECKED_CELLS, CHECKED_TARGETS, TARGETS } from './targets.mjs'
import { judge } from './verdicts.mjs'
import type { Verdict } from './verdicts.mjs'
import { operationsOf } from './workloads/index.mjs'

const readInput = async ({ input, encoding, sizes }: Options): Promise<readonly string[]> => {
  if (input === undefined) {
    if (encoding !== undefined) throw new Error('--encoding needs --input')
    return []
  }
  const lines = await readLines(input, encoding)()
  if (E.isLeft(lines)) throw new Error(lines.left)
  const keys = Unsorted.keys(Unsorted.dedup(lines.right))
  const needed = Math.max(1, ...(sizes ?? []))
  if (keys.length >= needed) return keys
  throw new Error(
    `${JSON.stringify(input)} has ${keys.length} distinct lines, and the run needs ${needed}`,
  )
}

/** Says so before a long run, not after it. */
const checkWritable = (file: string): void => {
  try {
    const found = statSync(asTyped(file), { throwIfNoEntry: false })
    if (found?.isDirectory()) throw new Error('it is a folder')
    accessSync(found ? asTyped(file) : dirname(asTyped(file)), constants.W_OK)
  } catch (cause) {
    throw new Error(`cannot write ${JSON.stringify(file)}: ${reasonOf(cause)}`, { cause })
  }
}

const FULL_FAMILIES = ['core', 'ordered', 'batches', 'versions', 'bulk', 'memory'] as const

const planOf = (options: Options, inputSize: number): Cell[] => {
  const { full, libraries } = options
  const defaults: Omit<Choice, 'libraries'> = full
    ? {
        ...EVERY_SAMPLE,
        operations: FULL_FAMILIES.flatMap(operationsOf),
        sizes: [20, 200, 1000, 100_000, 1_000_000],
      }
    : { ...ONE_SAMPLE, operations: operationsOf('core'), sizes: [1000, 100_000] }
  const own =
    inputSize > 0 ? { keys: ['input' as const], sizes: [Math.min(inputSize, MAX_SIZE)] } : {}
  const chosen = rowsOf({ ...defaults, ...own, ...options }).flatMap((row) =>
    cellsOf([row], libraries ?? (full ? USUAL_LIBRARIES : [OURS, ...contendersFor(row)])),
  )
  if (full) return distinct([...chosen, ...(inputSize > 0 ? [] : within(ALL_CELLS, options))])
  return distinct(options.check || options.writeFloors ? within(CHECKED_CELLS, options) : chosen)
}

const floorsFile = ({ floors }: Options): string =>
  floors ?? fileURLToPath(new URL('./floors.json', import.meta.url))

/** Why the check fails, if it does. Goals play no part in that. */
const faultsOf = (
  targets: readonly (Verdict & Partial<Checked>)[],
  narrowed: boolean,
): string[] => {
  const count = (status: string): number =>
    targets.filter(({ floor }) => floor?.status === status).length
  const complete = targets.filter(({ floor, scored, rows }) => floor && scored === rows).length
  const counts = {
    'failed twice': count('failed'),
    'without a floor (see --write-floors)': count('missing'),
    'not measured in full': narrowed ? 0 : CHECKED_TARGETS.length - complete,
  }
  return Object.entries(counts).flatMap(([fault, n]) => (n > 0 ? `targets ${fault}: ${n}` : []))
}

const main = async (options: Options): Promise<void> => {
  const { seed, check, full = false, writeFloors } = options
  if (options.chart !== undefined) checkWritable(options.chart)
  if (writeFloors) checkWritable(floorsFile(options))
  const floors = check || writeFloors ? readFloors(floorsFile(options), !!writeFloors) : {}
  if (typeof writeFloors === 'object') {
    saveFloors(floorsFile(options), floors, writeFloors.flatMap(readScores))
    return
  }
  const input = await readInput(options)
  const plan = planOf(options, input.length)
  const measure = (cells: readonly Cell[]) => measureAll(cells, { seed, input, thorough: full })
  const measurements = await measure(plan)
  if (measurements.length === 0) throw new Error('these flags leave nothing to measure')
  for (const name of options.libraries === USUAL_LIBRARIES ? [] : (options.libraries ?? [])) {
    const ran = measurements.some(({ library }) => library === name)
    if (!ran)
      console.error(`note: ${name} lacks these operations, or takes too long at these sizes`)
  }
  const judged = full ? TARGETS : check || writeFloors ? CHECKED_TARGETS : []
  const targets = check
    ? await checkFloors(judged, measurements, floors, (cells) =>
        measure(withEarlierCells(plan, cells)),
      )
    : judge(measurements, judged)
  const narrowed = within(CHECKED_CELLS, options).length < CHECKED_CELLS.length

  const machine = { cpu: cpus().at(0)?.model.trim() ?? 'unknown CPU', node: process.version, seed }
  const heading = `${machine.cpu}, Node ${machine.node}, seed ${seed}`
  const legend =
    "Median ± median deviation. The lead is the best peer's figure over ours: under 1, we lose."
  console.log(
    options.json
      ? JSON.stringify({ ...machine, measurements, targets, narrowed }, null, 2)
      : [
          `${heading}\n${legend}`,
          tables(measurements),
          ...(targets.length > 0 ? [verdictTable(targets, narrowed)] : []),
        ].join('\n\n'),
  )
  if (options.chart !== undefined)
    writeFileSync(asTyped(options.chart), chart(heading, measurements))
  if ((check || writeFloors) && targets.length === 0)
    throw new Error('these flags leave no target to check')
  if (writeFloors) saveFloors(floorsFile(options), floors, targets)
  const faults = check ? faultsOf(targets, narrowed) : []
  if (faults.length > 0) throw new Error(faults.join('; '))
}

await main(command.parse().opts<Options>()).catch((cause: unknown) => {
  console.error(`error: ${reasonOf(cause)}`)
  process.exitCode = 1
})
