// The command's behaviour. No test here looks at how long anything took.
import { spawn, spawnSync } from 'node:child_process'
import { once } from 'node:events'
import { existsSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { setTimeout } from 'node:timers/promises'
import { runScript, UNTIDY_FILES, useFolder, withoutProgress } from '../support/helpers'

const folder = useFolder()
const bench = (flags: string, ...more: string[]) =>
  runScript('benchmarks/command/cli.mts', ['bench', ...flags.split(' '), ...more])

interface Report {
  node: string
  measurements: { library: string; operation: string; keys: string; size: number }[]
}

test("measures the user's distinct keys, and writes JSON and a chart", () => {
  const [input, chart] = [join(folder.path, 'keys'), join(folder.path, 'chart.svg')]
  writeFileSync(input, Buffer.from('café\r\n<b>\r\n\r\ncafé\r\ncafé~\r\n', 'latin1'))
  const { status, stdout, stderr } = bench(
    '--json --encoding latin1 --operations lookup',
    '--input',
    input,
    '--chart',
    chart,
  )
  expect(stderr).toMatch(/^\[1\/1, \d+ s\] lookup: 3 distinct lines/)
  expect([status, withoutProgress(stderr)]).toEqual([0, ''])
  const { node, measurements } = JSON.parse(stdout) as Report
  expect([node, measurements[0]]).toMatchObject([
    process.version,
    { library: 'fp-ts-string-list', keys: 'input', size: 3 },
  ])
  expect(measurements.map(({ library }) => library)).toContain('sorted-btree')
  expect(readFileSync(chart, 'utf8').match(/<rect x=/g)).toHaveLength(measurements.length)
})

test.each(UNTIDY_FILES)('--input reads the same keys from a file %s', (_, bytes) => {
  const flags = '--json --operations fold'
  const { measurements } = JSON.parse(withInput(bytes, flags).stdout) as Report
  expect(measurements[0].size).toBe(4)
})

const withInput = (input: string | Uint8Array, flags: string) =>
  runScript('benchmarks/command/cli.mts', `bench --input - ${flags}`.trim().split(' '), input)

test('--null keeps spaces and line ends within keys', () => {
  const { stdout } = withInput('a\0a \0a\nb\0a\0', '--null --json --operations fold')
  expect((JSON.parse(stdout) as Report).measurements[0].size).toBe(3)
})

test.each<[string | Uint8Array, string, string]>([
  ['', '', 'standard input is empty'],
  [' \n\n', '', 'standard input is empty'],
  ['', '--null', 'standard input is empty'],
  ['src/a.ts\0src/b.ts\0', '', 'give --null'],
  ['a\0b\0', '', 'give --null'],
  ['a'.repeat(8_000_000), '', 'a key of 8000000 characters.*the limit is 8192'],
  [`a\0${'b'.repeat(8193)}\0`, '--null', 'a key of 8193 characters'],
  ['a\nb\n', '--null', 'it has no NUL'],
  [readFileSync('docs/table.png'), '', 'it is binary'],
  [readFileSync('docs/table.png'), '--null', 'it is binary'],
  ['\x7fELF\x02\x01\0\0', '--null', 'it is binary'],
])('bad input %# gets one line that names the cause', (input, flags, cause) => {
  const { status, stdout, stderr } = withInput(input, flags)
  expect([status, stdout]).toEqual([1, ''])
  expect(stderr).toMatch(new RegExp(`^error: .*${cause}.*\n$`))
})

test('each cell has a figure or a reason, and a sample of edits is marked', () => {
  const keys = ['__proto__', ...Array(999).keys()].join('\n')
  const flags = '--operations update'
  const { status, stdout } = withInput(keys, flags)
  expect(status).toBe(0)
  expect(stdout).toMatch(
    /^update +[\d.]+ [nµ]s +see below +\*[\d.]+ [nµm]s .*\n +we are +~?[\d,.]+× (faster|slower)/m,
  )
  expect(stdout).toContain('* A sample of the edits was timed: 100 of 1,000.')
  expect(stdout).toMatch(/^ReadonlyRecord has no figure for .*: it failed with /m)
})

test('a loss reads as one, and a difference within the spreads is marked', () => {
  const program = `import('./benchmarks/harness/report.mts').then(({ compared, report }) => {
    const row = { operation: 'insert', size: 5, keys: 'words', strings: 'flat', arrival: 'shuffled', unit: 'ns', spread: 0.05 }
    const medians = { 'fp-ts-string-list': 1000, belt: 250, effect: 3000, rimbu: 1180 }
    console.log(report(1, compared(Object.entries(medians).map(([library, median]) => ({ ...row, library, median }))), []))
  })`
  expect(runScript('--eval', [program]).stdout).toMatch(
    /insert +1 µs +250 ns +3 µs +1.2 µs\n +we are +4× slower +3× faster +~1.2× faster\n\n~ The difference is within/,
  )
})

test('an interrupt ends it by that signal, and leaves no worker running', async () => {
  const command = spawn(process.execPath, ['dist/bench/cli.mjs', 'bench', '--sizes', '1000000'], {
    detached: true,
  })
  const inGroup = () =>
    spawnSync('ps', ['-A', '-o', 'pgid=,stat='], { encoding: 'utf8' })
      .stdout.split('\n')
      .filter((line) => parseInt(line) === command.pid && !line.includes('Z')).length
  for (let i = 0; i < 200 && inGroup() < 2; i++) await setTimeout(50)
  expect(inGroup()).toBeGreaterThan(1)
  await setTimeout(500)
  command.kill('SIGINT')
  expect(await once(command, 'exit')).toEqual([null, 'SIGINT'])
  for (let i = 0; i < 10 && inGroup() > 0; i++) await setTimeout(50)
  expect(inGroup()).toBe(0)
})

test.each([
  ['--nonsense', "unknown option '--nonsense'"],
  ['--sizes 10,1.5', 'Use whole numbers from 1 to'],
  ['--operations memo', 'Choose from insert, '],
  ['--input missing.txt', 'cannot read "missing.txt": no such file or directory'],
  ['--input LICENSE --sizes 1000', 'distinct lines, and the run needs 1000'],
  ['--chart missing/chart.svg', 'cannot write "missing/chart.svg": no such file or directory'],
  ['--null', '--null needs --input'],
])('%s gets one line and a non-zero exit', (flags, cause) => {
  const { status, stdout, stderr } = bench(flags)
  expect([status, stdout]).toEqual([1, ''])
  expect(stderr).toMatch(/^error: .*\n$/)
  expect(stderr).toContain(cause)
})

describe('in a shell', () => {
  const COMMAND = `'${process.execPath}' '${join(process.cwd(), 'dist/bench/cli.mjs')}'`
  const QUICK = `${COMMAND} bench --sizes 2 --operations lookup,update`
  const shell = (line: string) =>
    spawnSync('sh', ['-c', line], {
      cwd: folder.path,
      env: { PATH: process.env.PATH },
      encoding: 'utf8',
    })

  test.each([
    '--input keys --chart ./keys',
    '--input keys --chart link',
    '--input - --chart keys <keys',
  ])('%s is refused, and the input stays', (flags) => {
    const { status, stderr } = shell(`printf 'a\\nb\\n' >keys; ln -sf keys link; ${QUICK} ${flags}`)
    expect([status, readFileSync(join(folder.path, 'keys'), 'utf8')]).toEqual([1, 'a\nb\n'])
    expect(stderr).toMatch(/^error: --chart .* would overwrite the input\n$/)
  })

  // macOS has no such device.
  const testIfFull = existsSync('/dev/full') ? test : test.skip
  testIfFull.each(['--json', '--help'])('%s fails if its output cannot be written', (flag) => {
    const { status, stderr } = shell(`${QUICK} ${flag} >/dev/full`)
    expect([status, withoutProgress(stderr)]).toEqual([
      1,
      'error: cannot write to standard output: no space left on device\n',
    ])
  })

  test('the chart is written although the reader has gone', () => {
    shell(`{ ${QUICK} --chart piped.svg 2>&1; echo $? >status; } | head -1`)
    expect(readFileSync(join(folder.path, 'status'), 'utf8')).toBe('0\n')
    expect(readFileSync(join(folder.path, 'piped.svg'), 'utf8')).toContain('</svg>')
  })

  test.each(['--version', 'bench --version'])('%s prints the version', (flags) => {
    const { version } = JSON.parse(readFileSync('package.json', 'utf8')) as { version: string }
    expect(shell(`${COMMAND} ${flags}`)).toMatchObject({ status: 0, stdout: `${version}\n` })
  })
})
