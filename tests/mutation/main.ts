// What Stryker runs for each mutant: the tests of its folder that reach it, the likeliest to fail first.
// A first run, of a bundle that records coverage, finds out which tests those are.
import { appendFileSync, readFileSync, writeFileSync } from 'node:fs'
import { runInThisContext } from 'node:vm'
import { testsOf } from './runner'
import '../support/setup'
import fc from 'fast-check'
import { SUITES } from './found'
import { isSuiteOf } from './suite'

// scripts/bundle-mutants.mts defines these.
/** The active mutant, or -1. */
declare const MUTANT: number
/** By mutant, its folder in src/internal. */
declare const FOLDERS: string[]
/** By mutant, 1 once its code has run. Only the bundle that records coverage has it. */
declare const COVERED: Uint8Array | undefined

interface Test {
  readonly suite: string
  readonly index: number
  readonly millis: number
}

const TESTS = '.tmp/tests.json'
/** One row for each test, with one byte for each mutant. */
const COVERAGE = '.tmp/coverage.bin'
/** A line for each killed mutant: its number and its test's. */
const KILLS = '.tmp/kills.txt'

const record = async (covered: Uint8Array) => {
  const take = () => covered.slice().map((one, i) => ((covered[i] = 0), one))
  await import('fp-ts-string-list')
  const byLibrary = take()
  const tests: Test[] = []
  const rows: Uint8Array[] = []
  for (const [suite, load] of Object.entries(SUITES)) {
    const bodies = testsOf(load)
    const bySuite = take()
    for (const [index, body] of bodies.entries()) {
      const start = process.hrtime.bigint()
      await body()
      tests.push({ suite, index, millis: Number(process.hrtime.bigint() - start) / 1e6 })
      rows.push(take().map((one, i) => one | bySuite[i] | byLibrary[i]))
    }
  }
  writeFileSync(TESTS, JSON.stringify(tests))
  writeFileSync(COVERAGE, Buffer.concat(rows))
  writeFileSync(KILLS, '')
}

/** The numbers of the tests to run: those that killed the latest mutants, and then the quickest. */
const plan = (tests: readonly Test[]) => {
  const all = [...tests.keys()].sort((a, b) => tests[a].millis - tests[b].millis)
  // The run without a mutant shows that the tests pass in this order too.
  if (MUTANT < 0) return all
  const coverage = readFileSync(COVERAGE)
  const latest = readFileSync(KILLS, 'utf8').trim().split('\n').slice(-4).reverse()
  return [...new Set([...latest.map((line) => Number(line.split(' ').at(-1))), ...all])].filter(
    (n) =>
      coverage[n * FOLDERS.length + MUTANT] === 1 && isSuiteOf(FOLDERS[MUTANT], tests[n].suite),
  )
}

const run = async () => {
  const tests = JSON.parse(readFileSync(TESTS, 'utf8')) as Test[]
  const loaded: Partial<Record<string, (() => unknown)[]>> = {}
  for (const n of plan(tests)) {
    const { suite, index, millis } = tests[n]
    const noteKill = () => {
      appendFileSync(KILLS, `${MUTANT} ${n}\n`)
    }
    process.once('exit', noteKill)
    Reflect.set(globalThis, 'nextTest', (loaded[suite] ??= testsOf(SUITES[suite]))[index])
    // This ends an endless loop sooner than Stryker would. It is generous, or a slow moment would count as a kill.
    await runInThisContext('nextTest()', { timeout: Math.ceil(1500 + millis * 5) })
    process.off('exit', noteKill)
  }
}

// Node would print the failing line of the bundle, which can be a megabyte long. Stryker keeps the output of
// every mutant, and cannot write a report that is larger than the longest string.
process.on('uncaughtException', (error) => {
  console.error(MUTANT < 0 ? error : String(error).slice(0, 500))
  process.exit(1)
})
fc.configureGlobal({ ...fc.readConfigureGlobal(), endOnFailure: true })
// A test that never settles lets the process end early, which must count as a failure.
process.exitCode = 1
void (COVERED ? record(COVERED) : run()).then(() => process.exit(0))
