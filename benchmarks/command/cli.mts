#!/usr/bin/env node
// The command that the package ships: it times the everyday operations on a user's own keys.
import { writeFileSync } from 'node:fs'
import { asTyped, checkWritable, isSameFile } from '../harness/files.mjs'
import { cellsOf } from '../harness/plan.mjs'
import { headingFor, MACHINE, MAX_SIZE, runProgram } from '../harness/program.mjs'
import { compared, report } from '../harness/report.mjs'
import { measureAll } from '../harness/run.mjs'
import { EVERYDAY } from '../workloads/index.mjs'
import { chart } from './chart.mjs'
import { readInput } from './input.mjs'
import { MAPS_AT_HAND, NOT_INSTALLED } from './libraries.mjs'
import { parseOptions } from './options.mjs'

/** At most this many edits of any library are timed, so that a run ends within a minute. */
const MOST_EDITS = 10_000

await runProgram(async () => {
  const options = parseOptions()
  const { seed, operations = EVERYDAY } = options
  if (options.chart !== undefined) checkWritable(options.chart)
  const input = await readInput(options)
  if (
    options.input !== undefined &&
    options.chart !== undefined &&
    isSameFile(options.input, options.chart)
  )
    throw new Error(`--chart ${JSON.stringify(options.chart)} would overwrite the input`)
  const sizes =
    options.sizes ?? (input.length > 0 ? [Math.min(input.length, MAX_SIZE)] : [1000, 10_000])
  const sample = {
    keys: input.length > 0 ? 'input' : 'generated',
    strings: 'flat',
    arrival: 'shuffled',
  } as const
  const plan = [...new Set(sizes)].flatMap((size) =>
    [...new Set(operations)].flatMap((operation) =>
      cellsOf({ ...sample, size, operation }, MAPS_AT_HAND, MOST_EDITS),
    ),
  )
  const { measurements: figures, omissions } = await measureAll(plan, seed, input)
  const measurements = compared(figures)

  if (options.chart !== undefined)
    writeFileSync(asTyped(options.chart), chart(headingFor(seed), measurements))
  const missing =
    NOT_INSTALLED.length > 0
      ? `\n\nNot installed, so not compared: ${NOT_INSTALLED.join(', ')}.`
      : ''
  const json = { ...MACHINE, seed, measurements, omissions, notInstalled: NOT_INSTALLED }
  const text = options.json
    ? JSON.stringify(json, null, 2)
    : report(seed, measurements, omissions) + missing
  process.stdout.write(`${text}\n`)
})
