import { spawnSync } from 'node:child_process'
import type { ChildProcess } from 'node:child_process'

const taskset = (...args: string[]): string => {
  const { status, stdout } = spawnSync('taskset', ['--cpu-list', '--pid', ...args], {
    encoding: 'utf8',
  })
  return status === 0 ? stdout : ''
}

/** The cores that this process may use, such as `0-3`; `undefined` where there is no `taskset`. */
const CORES = /: ([\d,-]+)$/m.exec(taskset(String(process.pid)))?.[1]

/**
 * Keeps the main threads of some processes on one core, until the function that it gives is called. The cores
 * of a virtual machine can differ in speed by a third, and a process tends to stay on the core where it began.
 * The collector's threads stay free.
 */
export const shareOneCore = (processes: readonly ChildProcess[]): (() => void) => {
  const allow = (cores: string | undefined): void => {
    if (cores !== undefined) for (const { pid } of processes) taskset(cores, String(pid))
  }
  allow(CORES?.split(/[,-]/).at(-1))
  return () => {
    allow(CORES)
  }
}
