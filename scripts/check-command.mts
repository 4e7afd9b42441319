// The part of the package's check that runs the benchmark command as a user does. No figure's size is judged.
import assert from 'node:assert'
import { readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { manifest } from './manifest.mjs'
import { consumer, passed, ROOT, run } from './shell.mjs'

interface Report {
  readonly measurements: readonly {
    library: string
    size: number
    median: number
    timesOurs?: number
  }[]
  readonly omissions: readonly unknown[]
  readonly notInstalled: readonly string[]
}

export const bench = (project: string, ...flags: string[]): string =>
  run(project, 'npx', '--no', '--', manifest.name, 'bench', ...flags)

export const checkCommand = (scratch: string, tarball: string): void => {
  const project = consumer(join(scratch, 'command'), '--strict-allow-scripts', tarball)
  const paths = run(ROOT, 'git', 'ls-files', '-z')
  writeFileSync(join(project, 'paths'), paths)
  const flags = ['--input', 'paths', '--null']

  const report = JSON.parse(bench(project, ...flags, '--json', '--chart', 'chart.svg')) as Report
  const libraries = [manifest.name, 'fp-ts-record', 'fp-ts-map', 'native']
  assert.deepStrictEqual(
    report.measurements.map(({ library }) => library),
    Array(6).fill(libraries).flat(),
  )
  for (const { library, size, median, timesOurs } of report.measurements) {
    assert(size === paths.split('\0').length - 1 && median > 0)
    assert.equal(timesOurs === undefined, library === manifest.name)
  }
  assert(report.omissions.length === 0 && report.notInstalled.includes('sorted-btree'))
  assert.match(readFileSync(join(project, 'chart.svg'), 'utf8'), /ReadonlyRecord/)
  const licences = readFileSync(
    join(project, 'node_modules', manifest.name, 'dist/LICENSES.txt'),
    'utf8',
  )
  assert.match(licences, /^@exodus.bytes$.*^commander$.*^tinybench$/ms)
  passed('the benchmark command, on real paths, with only the peer dependencies')

  run(project, 'npm', 'install', '--no-audit', '--no-fund', 'sorted-btree')
  const text = bench(project, ...flags, '--operations', 'insert')
  assert.match(text, /ReadonlyMap .* sorted-btree\ninsert( +\*?[\d,.]+ [nµm]s){5}\n/)
  assert.doesNotMatch(text, /Not installed.*sorted-btree/)
  passed('with sorted-btree installed, its column appears')
}
