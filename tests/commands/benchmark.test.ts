// The command's behaviour. No test here looks at how long anything took.
import { readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { runScript, UNTIDY_FILES, useFolder } from '../support/helpers'

const folder = useFolder()
const bench = (flags: string, ...more: string[]) =>
  runScript('benchmarks/cli.mts', [...flags.split(' '), ...more])

interface Report {
  node: string
  measurements: { library: string; operation: string; keys: string; size: number }[]
  targets: { name: string; met: boolean; scored: number; rows: number }[]
}

test("measures the user's distinct keys, and writes JSON and a chart", () => {
  const [input, chart] = [join(folder.path, 'keys'), join(folder.path, 'chart.svg')]
  writeFileSync(input, Buffer.from('café\r\n<b>\r\n\r\ncafé\r\ncafé~\r\n', 'latin1'))
  const { status, stdout, stderr } = bench(
    '--json --encoding latin1 --operations lookup --libraries fp-ts-string-list,sorted-btree,list',
    '--input',
    input,
    '--chart',
    chart,
  )
  expect([status, stderr]).toEqual([
    0,
    'note: list lacks these operations, or takes too long at these sizes\n',
  ])
  expect(JSON.parse(stdout)).toMatchObject({
    node: process.version,
    measurements: ['fp-ts-string-list', 'sorted-btree'].map((library) => ({
      library,
      keys: 'input',
      size: 3,
    })),
  })
  expect(readFileSync(chart, 'utf8').match(/<rect x=/g)).toHaveLength(2)
})

test.each(UNTIDY_FILES)('--input reads the same keys from a file %s', (_, bytes) => {
  const flags = '--json --operations fold --libraries fp-ts-string-list --input -'
  const { measurements } = JSON.parse(
    runScript('benchmarks/cli.mts', flags.split(' '), bytes).stdout,
  ) as Report
  expect(measurements).toMatchObject([{ size: 4 }])
})

test('--check judges the targets that the flags leave', () => {
  const { status, stdout } = bench(
    '--check --json --operations memory-built --keys words --arrivals sorted',
  )
  const { targets } = JSON.parse(stdout) as Report
  expect(targets).toMatchObject([{ name: 'bytes an item', scored: 1, rows: 18 }])
  expect(status).toBe(targets[0].met ? 0 : 1)
})

test('a target is missed by one bad row, or by a low mean', () => {
  const program = `import('./benchmarks/targets.mts').then(({ judge }) => {
    const row = (size, keys, ours) => [['fp-ts-string-list', ours], ['rimbu', 900], ['belt', 100], ['native', 1]].map(
      ([library, median]) => ({ operation: 'insert', size, library, median, keys, strings: 'flat', arrival: 'shuffled' }))
    const met = (size, first, second) => judge([...row(size, 'words', first), ...row(size, 'paths', second)])[0].met
    console.log(JSON.stringify([met(1e5, 40, 50), met(1e5, 1, 95), met(1e5, 60, 60), met(20, 50, 140), met(20, 90, 140)]))
  })`
  expect(JSON.parse(runScript('--eval', [program]).stdout)).toEqual([
    true,
    false,
    false,
    true,
    false,
  ])
})

test.each([
  ['--nonsense', "unknown option '--nonsense'"],
  ['--sizes 10,1.5', 'Use whole numbers from 1 to'],
  ['--keys updaters', 'Choose from words, paths, ids.'],
  ['--input missing.txt', 'cannot read "missing.txt": no such file or directory'],
  ['--input LICENSE --sizes 1000', 'distinct lines, and the run needs 1000'],
  ['--chart missing/chart.svg', 'cannot write "missing/chart.svg": no such file or directory'],
  ['--check --sizes 7', 'nothing to measure'],
])('%s gets one line and a non-zero exit', (flags, cause) => {
  const { status, stdout, stderr } = bench(flags)
  expect([status, stdout]).toEqual([1, ''])
  expect(stderr).toMatch(/^error: .*\n$/)
  expect(stderr).toContain(cause)
})
