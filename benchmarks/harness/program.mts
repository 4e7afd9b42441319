// What both programs do around their work.
import { cpus } from 'node:os'
import { InvalidArgumentError } from 'commander'
import { reasonOf } from './files.mjs'

export const whole =
  (least: number, most: number) =>
  (text: string): number => {
    if (/^\d+$/.test(text) && Number(text) >= least && Number(text) <= most) return Number(text)
    throw new InvalidArgumentError(`Use whole numbers from ${least} to ${most}.`)
  }

/** Past this, the peers outgrow the default heap. */
export const MAX_SIZE = 2_000_000

export const sizesFrom = (text: string): number[] => text.split(',').map(whole(1, MAX_SIZE))

export const namesFrom =
  (known: readonly string[]) =>
  (text: string): string[] =>
    text.split(',').map((name) => {
      if (known.includes(name)) return name
      throw new InvalidArgumentError(`Choose from ${known.join(', ')}.`)
    })

export const MACHINE = { cpu: cpus().at(0)?.model.trim() ?? 'unknown CPU', node: process.version }

export const headingFor = (seed: number): string =>
  `${MACHINE.cpu}, Node ${MACHINE.node}, seed ${seed}`

const fail = (reason: string): void => {
  console.error(`error: ${reason}`)
  process.exitCode = 1
}

/** A reader that has gone, such as `head`, is no failure. */
const onOutputError = (error: NodeJS.ErrnoException | null): void => {
  if (error && error.code !== 'EPIPE') fail(`cannot write to standard output: ${reasonOf(error)}`)
}

/** A failure is one line on standard error, and the exit code 1. */
export const runProgram = async (main: () => Promise<void>): Promise<void> => {
  // The run goes on if nobody reads its progress.
  process.stderr.on('error', () => undefined)
  process.stdout.on('error', onOutputError)
  // `--help` exits before the event is sent.
  process.on('exit', () => {
    onOutputError(process.stdout.errored)
  })
  await main().catch((cause: unknown) => {
    fail(reasonOf(cause))
  })
}
