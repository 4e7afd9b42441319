#!/usr/bin/env node
import { accessSync, constants, statSync, writeFileSync } from 'node:fs'
import { constants as system, cpus } from 'node:os'
import { dirname } from 'node:path'
import { fileURLToPath } from 'node:url'
import { asTyped, reasonOf } from '../examples/read-lines.mjs'
import { chart } from './chart.mjs'
import { readFloors, readScores, saveFloors } from './floor-files.mjs'
import { checkFloors } from './floors.mjs'
import type { Checked } from './floors.mjs'
import { readInput } from './input.mjs'
import { IS_CLONE } from './installed.mjs'
import type { Cell } from './model.mjs'
import { MAX_SIZE, parseOptions } from './options.mjs'
import type { Options } from './options.mjs'
import {
  cellsOf,
  defaultLibraries,
  distinct,
  EVERY_SAMPLE,
  NOT_INSTALLED,
  ONE_SAMPLE,
  QUICK_EDITS,
  rowsOf,
  sampled,
  USUAL_LIBRARIES,
  within,
} from './plan.mjs'
import type { Choice } from './plan.mjs'
import { compared, report } from './report.mjs'
import { measureAll } from './run.mjs'
import { withEarlierCells } from './schedule.mjs'
import { verdictTable } from './table.mjs'
import { ALL_CELLS, CHECKED_CELLS, CHECKED_TARGETS, TARGETS } from './targets.mjs'
import { judge } from './verdicts.mjs'
import type { Verdict } from './verdicts.mjs'
import { EVERYDAY, operationsOf } from './workloads/index.mjs'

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
    : {
        ...ONE_SAMPLE,
        keys: [IS_CLONE ? 'words' : 'generated'],
        operations: EVERYDAY,
        sizes: [1000, 10_000],
      }
  const own =
    inputSize > 0 ? { keys: ['input' as const], sizes: [Math.min(inputSize, MAX_SIZE)] } : {}
  const chosen = rowsOf({ ...defaults, ...own, ...options }).flatMap((row) =>
    cellsOf([row], libraries ?? (full ? USUAL_LIBRARIES : defaultLibraries(row))),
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
  const mostEdits = full || check || writeFloors ? Infinity : QUICK_EDITS
  const plan = planOf(options, input.length).map((cell) => sampled(cell, mostEdits))
  const measure = (cells: readonly Cell[]) => measureAll(cells, { seed, input, thorough: full })
  const { measurements: figures, omissions } = await measure(plan)
  const measurements = compared(figures)
  if (measurements.length === 0) throw new Error('these flags leave nothing to measure')
  for (const name of options.libraries === USUAL_LIBRARIES ? [] : (options.libraries ?? [])) {
    const ran = measurements.some(({ library }) => library === name)
    if (!ran)
      console.error(`note: ${name} lacks these operations, or takes too long at these sizes`)
  }
  const judged = full ? TARGETS : check || writeFloors ? CHECKED_TARGETS : []
  const targets = check
    ? await checkFloors(
        judged,
        measurements,
        floors,
        async (cells) => (await measure(withEarlierCells(plan, cells))).measurements,
      )
    : judge(measurements, judged)
  const narrowed = within(CHECKED_CELLS, options).length < CHECKED_CELLS.length

  const machine = { cpu: cpus().at(0)?.model.trim() ?? 'unknown CPU', node: process.version, seed }
  const heading = `${machine.cpu}, Node ${machine.node}, seed ${seed}`
  console.log(
    options.json
      ? JSON.stringify(
          { ...machine, measurements, omissions, notInstalled: NOT_INSTALLED, targets, narrowed },
          null,
          2,
        )
      : [
          `${heading}. Each figure is the median for one operation.`,
          report(measurements, omissions),
          ...(NOT_INSTALLED.length > 0
            ? [`Not installed, so not compared: ${NOT_INSTALLED.join(', ')}.`]
            : []),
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

// Exiting ends the workers, which a signal to this process alone would leave running.
for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP'] as const)
  process.on(signal, () => process.exit(128 + system.signals[signal]))

await main(parseOptions()).catch((cause: unknown) => {
  console.error(`error: ${reasonOf(cause)}`)
  process.exitCode = 1
})
