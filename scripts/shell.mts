import { spawnSync } from 'node:child_process'
import { cpSync, mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'

export const ROOT = join(import.meta.dirname, '..')

/** Gives the standard output, or throws all of the output. */
export const run = (cwd: string, command: string, ...args: string[]): string => {
  const { status, stdout, stderr, error } = spawnSync(command, args, { cwd, encoding: 'utf8' })
  if (status === 0) return stdout
  throw new Error(`${command} ${args.join(' ')} failed\n${error?.message ?? stdout + stderr}`)
}

/** A command of the project's own development packages. */
export const tool = (name: string): string => join(ROOT, 'node_modules/.bin', name)

export const passed = (what: string): void => {
  console.log(`ok  ${what}`)
}

/** A folder outside the checkout, removed when the process ends. */
export const scratchFolder = (): string => {
  const folder = mkdtempSync(join(tmpdir(), 'string-list-'))
  process.on('exit', () => {
    rmSync(folder, { recursive: true, force: true })
  })
  return folder
}

export const pack = (folder: string): string =>
  join(folder, run(ROOT, 'npm', 'pack', '--silent', '--pack-destination', folder).trim())

/** A user's project with these packages installed, and the programs of scripts/consumer in it. */
export const consumer = (folder: string, ...packages: string[]): string => {
  mkdirSync(folder)
  writeFileSync(join(folder, 'package.json'), '{ "private": true }\n')
  cpSync(join(ROOT, 'scripts/consumer'), folder, { recursive: true })
  run(folder, 'npm', 'install', '--no-audit', '--no-fund', ...packages)
  return folder
}
