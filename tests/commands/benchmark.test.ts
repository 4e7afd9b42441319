// The command's behaviour. No test here looks at how long anything took.
import { spawn, spawnSync } from 'node:child_process'
import { once } from 'node:events'
import { readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { setTimeout } from 'node:timers/promises'
import { runScript, UNTIDY_FILES, useFolder } from '../support/helpers'

const folder = useFolder()
const bench = (flags: string, ...more: string[]) =>
  runScript('benchmarks/cli.mts', [...flags.split(' '), ...more])

interface Report {
  node: string
  measurements: { library: string; operation: string; keys: string; size: number }[]
  targets: { name: string; mean: number; scores: { row: string; score: number }[] }[]
}

const withoutProgress = (stderr: string): string =>
  stderr.replace(/^\[\d+\/\d+, \d+ s\] .*\n/gm, '')

const saved = (name: string, json: unknown): string => {
  const file = join(folder.path, name)
  writeFileSync(file, JSON.stringify(json))
  return file
}

const jsonIn = (file: string): unknown => JSON.parse(readFileSync(file, 'utf8'))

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
  expect(stderr).toMatch(/^\[1\/1, \d+ s\] lookup: 3 distinct lines/)
  expect([status, withoutProgress(stderr)]).toEqual([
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

const withInput = (input: string | Uint8Array, flags: string) =>
  runScript('benchmarks/cli.mts', `--input - ${flags}`.trim().split(' '), input)

test('--null keeps spaces and line ends within keys', () => {
  const { stdout } = withInput(
    'a\0a \0a\nb\0a\0',
    '--null --json --operations fold --libraries fp-ts-string-list',
  )
  expect((JSON.parse(stdout) as Report).measurements).toMatchObject([{ size: 3 }])
})

test.each<[string | Uint8Array, string, string]>([
  ['', '', 'standard input is empty'],
  [' \n\n', '', 'standard input is empty'],
  ['', '--null', 'standard input is empty'],
  ['src/a.ts\0src/b.ts\0', '', 'give --null'],
  ['a\0b\0', '', 'give --null'],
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
  const flags =
    '--operations insert,update,delete,append-pop --libraries fp-ts-string-list,fp-ts-map,fp-ts-record'
  const { status, stdout } = withInput(keys, flags)
  expect(status).toBe(0)
  expect(stdout).toMatch(
    /^update +[\d.]+ [nµ]s +see below +\*[\d.]+ [nµm]s\n +we are +~?[\d,.]+× (faster|slower)$/m,
  )
  expect(stdout).toContain('* A sample of the edits was timed: 100 of 1,000.')
  expect(stdout).toMatch(/^ReadonlyRecord has no figure for .*: it failed with /m)
  expect(stdout).toContain('ReadonlyMap has no figure for append-pop: it has no such operation.')
})

test('a loss reads as one, and a difference within the spreads is marked', () => {
  const program = `import('./benchmarks/report.mts').then(({ compared, report }) => {
    const row = { operation: 'insert', size: 5, keys: 'words', strings: 'flat', arrival: 'shuffled', unit: 'ns', spread: 0.05 }
    const medians = { 'fp-ts-string-list': 1000, belt: 250, effect: 3000, rimbu: 1180 }
    console.log(report(compared(Object.entries(medians).map(([library, median]) => ({ ...row, library, median }))), []))
  })`
  expect(runScript('--eval', [program]).stdout).toMatch(
    /insert +1 µs +250 ns +3 µs +1.2 µs\n +we are +4× slower +3× faster +~1.2× faster\n\n~ The difference is within/,
  )
})

test('an interrupt leaves no worker running', async () => {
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
  expect(await once(command, 'exit')).toEqual([130, null])
  for (let i = 0; i < 10 && inGroup() > 0; i++) await setTimeout(50)
  expect(inGroup()).toBe(0)
})

test.each([
  ['orders,searches', 10],
  ['programs,reordering,cliffs', 24],
  ['diffs --libraries all', 2],
  ['memo', 10],
  ['memory --libraries fp-ts-string-list', 6],
  ['views --libraries all', 3],
  ['cache-hit,Cache.miss,Cache.waiting,Cache.memory-young', 4],
])(
  'the results of %s agree with their references',
  (operations, rows) => {
    const { status, stdout, stderr } = bench(`--json --sizes 150 --operations ${operations}`)
    expect([status, withoutProgress(stderr)]).toEqual([0, ''])
    const { measurements } = JSON.parse(stdout) as Report
    expect(measurements.filter(({ library }) => library === 'fp-ts-string-list')).toHaveLength(rows)
  },
  120_000,
)

describe('floors', () => {
  const NAME = 'fold at 20, flat keys, best peer / ours'
  const [WORDS, PATHS] = ['words', 'paths'].map((keys) => `fold: 20 ${keys}, flat, shuffled`)
  const ONE_ROW = '--operations fold --sizes 20 --keys words --libraries fp-ts-string-list,belt'
  const check = (floors: unknown, ...more: string[]) =>
    bench(`--check ${ONE_ROW} --floors`, saved('floors.json', floors), ...more)

  test('--check passes a target that reaches its floor', () => {
    const { status, stdout } = check({ [NAME]: { [WORDS]: 1e-9 } }, '--json')
    expect(status).toBe(0)
    expect(JSON.parse(stdout)).toMatchObject({
      narrowed: true,
      targets: [{ name: NAME, goal: 'mean ≥ 2', scored: 1, rows: 2, floor: { status: 'passed' } }],
    })
  })

  test('--check measures a failing row again, says so, and then fails', () => {
    const { status, stdout, stderr } = check({ [NAME]: { [WORDS]: 1e9 } })
    expect(status).toBe(1)
    expect(stdout).toContain(`Measured again in fresh processes (${NAME})`)
    expect(stderr.split(WORDS)).toHaveLength(3)
    expect(stderr).toMatch(/error: targets failed twice: 1\n$/)
  })

  test('the second measurement repeats the rows before the failing one, and none after it', () => {
    const floors = saved('floors.json', {
      [NAME.replace('fold', 'lookup')]: { [WORDS.replace('fold', 'lookup')]: 1e9 },
    })
    const flags = ONE_ROW.replace('fold', 'delete,lookup,fold')
    const { stderr } = bench(`--check ${flags} --floors`, floors)
    const operations = [...stderr.matchAll(/ s\] (\w+):/g)].map(([, operation]) => operation)
    expect(operations).toEqual(['delete', 'lookup', 'fold', 'delete', 'lookup'])
  })

  test('--check fails a row that has no floor', () => {
    const { status, stdout, stderr } = check({ [NAME]: { [PATHS]: 1e-9 } })
    expect(status).toBe(1)
    expect(stdout).toContain('NO FLOOR')
    expect(stderr).toContain('--write-floors')
  })

  test('--write-floors sets the rows that it measured, and keeps the others', () => {
    const file = saved('floors.json', {
      [NAME]: { [WORDS]: 1e9, [PATHS]: 7 },
      'no target': { row: 1 },
    })
    const { targets } = JSON.parse(
      bench(`--json --write-floors ${ONE_ROW} --floors`, file).stdout,
    ) as Report
    const floor = Number((targets[0].scores[0].score * 0.75).toPrecision(3))
    expect(jsonIn(file)).toEqual({ [NAME]: { [WORDS]: floor, [PATHS]: 7 } })
  })

  test('--write-floors takes the worst score of saved reports, for a floor or a ceiling', () => {
    const [name, row] = ['bytes an item', 'memory-built: 100,000 words, flat, shuffled']
    const reports = [6, 12].map((score) =>
      saved(`${score}.json`, {
        targets: [
          { name: NAME, scores: [{ row: WORDS, score }] },
          { name, scores: [{ row, score }] },
        ],
      }),
    )
    const file = join(folder.path, 'new.json')
    expect(bench('--floors', file, '--write-floors', ...reports).status).toBe(0)
    expect(jsonIn(file)).toEqual({ [NAME]: { [WORDS]: 4.5 }, [name]: { [row]: 16 } })
  })

  /** Judges made-up scores of two rows, which have the floors 2 and 4 and the goal 5. */
  const judged = (better: string, operations: string[], cases: number[][][]): unknown => {
    const program = `import('./benchmarks/floors.mts').then(async ({ checkFloors }) => {
      const rows = ${JSON.stringify(operations)}.map((operation, size) => ({ operation, size, keys: 'words', strings: 'flat', arrival: 'shuffled', library: 'ours' }))
      const target = { name: 'target', rows, over: (row) => [row], better: '${better}', goal: { mean: 5 } }
      const floors = { target: Object.fromEntries(rows.map((row, i) => [row.operation + ': ' + i + ' words, flat, shuffled', 2 + 2 * i])) }
      const results = []
      for (const [first, second] of ${JSON.stringify(cases)}) {
        const figures = (medians) => (cells) => cells.map((cell) => ({ ...cell, median: medians[cell.size] }))
        const [{ met, floor }] = await checkFloors([target], figures(first)(rows), floors, figures(second))
        results.push([met ? 'met' : 'missed', floor.status, ...(floor.second ? [floor.second.scores.map(({ score }) => score)] : [])].join(' '))
      }
      console.log(JSON.stringify(results))
    })`
    return JSON.parse(runScript('--eval', [program]).stdout)
  }

  test('the key sets of one operation are judged by their mean, whatever the goal', () => {
    // prettier-ignore
    const cases = [[[6, 6]], [[1, 9]], [[2, 3], [3, 3]], [[2, 3], [1, 4]]]
    expect(judged('more', ['a', 'a'], cases)).toEqual([
      'met passed',
      'missed passed',
      'missed passed 3,3',
      'missed failed 1,4',
    ])
  })

  test('one operation of several fails by itself, and only it is measured again', () => {
    // prettier-ignore
    const cases = [[[1, 4]], [[1, 5], [9, 3]], [[1, 5], [9, 6]], [[3, 3], [3, 4]]]
    expect(judged('less', ['a', 'b'], cases)).toEqual([
      'met passed',
      'met passed 1,3',
      'met failed 1,6',
      'met failed 3,4',
    ])
  })
})

test.each([
  ['--nonsense', "unknown option '--nonsense'"],
  ['--sizes 10,1.5', 'Use whole numbers from 1 to'],
  ['--keys updaters', 'Choose from words, paths, ids.'],
  ['--input missing.txt', 'cannot read "missing.txt": no such file or directory'],
  ['--input LICENSE --sizes 1000', 'distinct lines, and the run needs 1000'],
  ['--chart missing/chart.svg', 'cannot write "missing/chart.svg": no such file or directory'],
  ['--null', '--null needs --input'],
  ['--check --sizes 7', 'nothing to measure'],
  ['--check --floors missing.json', 'cannot read "missing.json": no such file or directory'],
  ['--check --floors package.json', 'it is not a file of floors'],
  ['--write-floors package.json', 'it is not an output of --check --json'],
])('%s gets one line and a non-zero exit', (flags, cause) => {
  const { status, stdout, stderr } = bench(flags)
  expect([status, stdout]).toEqual([1, ''])
  expect(stderr).toMatch(/^error: .*\n$/)
  expect(stderr).toContain(cause)
})
