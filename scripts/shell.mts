import { spawnSync } from 'node:child_process'
import { cpSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { transformSync } from 'esbuild'

export const ROOT = join(import.meta.dirname, '..')

/** Gives the standard output, or throws all of the output. */
export const run = (cwd: string, command: string, ...args: string[]): string => {
  const { status, stdout, stderr, error } = spawnSync(command, args, { cwd, encoding: 'utf8' })
  if (status === 0) return stdout
  throw new Error(`${command} ${args.join(' ')} failed\n${error?.message ?? stdout + stderr}`)
}

/** Runs Node, and gives its standard output without the last line break. */
export const node = (cwd: string, ...args: string[]): string =>
  run(cwd, process.execPath, ...args).trim()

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

/** The version of a package that is installed in a project. */
export const versionOf = (project: string, name: string): string => {
  const path = join(project, 'node_modules', name, 'package.json')
  return (JSON.parse(readFileSync(path, 'utf8')) as { version: string }).version
}

/** The code of a TypeScript file, without its types. */
export const transpile = (path: string): string =>
  transformSync(readFileSync(path, 'utf8'), { loader: 'ts' }).code
