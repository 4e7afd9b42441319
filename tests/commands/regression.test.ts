// The check for regressions. No test here looks at how long anything took.
import { readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { runScript, useFolder, withoutProgress } from '../support/helpers'

const folder = useFolder()
const bench = (flags: string, ...more: string[]) =>
  runScript('benchmarks/regression/cli.mts', [...flags.split(' '), ...more])

interface Report {
  node: string
  measurements: { library: string; operation: string; median: number }[]
}

const saved = (name: string, json: unknown): string => {
  const file = join(folder.path, name)
  writeFileSync(file, JSON.stringify(json))
  return file
}

const jsonIn = (file: string): unknown => JSON.parse(readFileSync(file, 'utf8'))

test.each([
  ['orders,searches', 10],
  ['programs,reordering,cliffs,merges,histories', 28],
  ['diffs', 2],
  ['memo', 10],
  ['memory', 5],
  ['views', 7],
  ['cache-hit,Cache.miss,Cache.waiting', 3],
])(
  'the results of %s agree with their references',
  (operations, rows) => {
    const { status, stdout, stderr } = bench(`--json --try-size 150 --operations ${operations}`)
    expect([status, withoutProgress(stderr)]).toEqual([0, ''])
    const { measurements } = JSON.parse(stdout) as Report
    expect(measurements.filter(({ library }) => library === 'fp-ts-string-list')).toHaveLength(rows)
  },
  120_000,
)

describe('floors', () => {
  const NAME = 'fold at 1,000, flat keys, best peer / ours'
  const WORDS = 'fold: 1,000 words, flat, shuffled'
  const [SCAN, SCAN_ROW] = ['scan at 100,000, ours / native', 'scan: 100,000 words, flat, shuffled']
  const check = (floors: unknown, ...more: string[]) =>
    bench('--operations scan --floors', saved('floors.json', floors), ...more)

  test('a target that reaches its floor passes', () => {
    const { status, stdout } = check({ [SCAN]: { [SCAN_ROW]: 1e9 } }, '--json')
    expect(status).toBe(0)
    expect(JSON.parse(stdout)).toMatchObject({
      narrowed: true,
      targets: [{ name: SCAN, scored: 1, rows: 1, floor: { status: 'passed' } }],
    })
  })

  test('a failing row is measured again, and then fails the check', () => {
    const { status, stdout, stderr } = check({ [SCAN]: { [SCAN_ROW]: 1e-9 } })
    expect(status).toBe(1)
    expect(stdout).toContain(`Measured again in fresh processes (${SCAN})`)
    expect(stderr.split(SCAN_ROW)).toHaveLength(3)
    expect(stderr).toMatch(/error: targets failed twice: 1\n$/)
  })

  test('the second measurement repeats the rows before the failing one, and none after it', () => {
    const floors = saved('floors.json', {
      'lookup at 20, sliced ids, best peer / ours': { 'lookup: 20 ids, slices, shuffled': 1e9 },
    })
    const { stderr } = bench('--operations insert,lookup,fold --sizes 20 --floors', floors)
    const operations = [...stderr.matchAll(/ s\] (\w+): 20 ids/g)].map(([, operation]) => operation)
    expect(operations).toEqual(['insert', 'lookup', 'fold', 'insert', 'lookup'])
  })

  test('a row that has no floor fails the check', () => {
    const { status, stdout, stderr } = check({ [SCAN]: { other: 1e9 } })
    expect(status).toBe(1)
    expect(stdout).toContain('NO FLOOR')
    expect(stderr).toContain('--write-floors')
  })

  test('--write-floors sets the rows that it measured, and keeps the others', () => {
    const { measurements } = JSON.parse(
      check(
        { [SCAN]: { [SCAN_ROW]: 1e9 }, [NAME]: { [WORDS]: 7 }, 'no target': { row: 1 } },
        '--json',
        '--write-floors',
      ).stdout,
    ) as Report
    const [native, ours] = measurements.map(({ median }) => median)
    const ceiling = Number(((ours / native) * (1 / 0.75)).toPrecision(3))
    expect(jsonIn(join(folder.path, 'floors.json'))).toEqual({
      [SCAN]: { [SCAN_ROW]: ceiling },
      [NAME]: { [WORDS]: 7 },
    })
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

  /** Judges made-up scores of two rows, which have the floors 2 and 4. */
  const judged = (better: string, operations: string[], cases: number[][][]): unknown => {
    const program = `import('./benchmarks/regression/floors.mts').then(async ({ checkFloors }) => {
      const rows = ${JSON.stringify(operations)}.map((operation, size) => ({ operation, size, keys: 'words', strings: 'flat', arrival: 'shuffled', library: 'ours' }))
      const target = { name: 'target', rows, over: (row) => [row], better: '${better}' }
      const floors = { target: Object.fromEntries(rows.map((row, i) => [row.operation + ': ' + i + ' words, flat, shuffled', 2 + 2 * i])) }
      const results = []
      for (const [first, second] of ${JSON.stringify(cases)}) {
        const figures = (medians) => (cells) => cells.map((cell) => ({ ...cell, median: medians[cell.size] }))
        const [{ floor }] = await checkFloors([target], figures(first)(rows), floors, figures(second))
        results.push([floor.status, ...(floor.second ? [floor.second.scores.map(({ score }) => score)] : [])].join(' '))
      }
      console.log(JSON.stringify(results))
    })`
    return JSON.parse(runScript('--eval', [program]).stdout)
  }

  test('the key sets of one operation are judged by their mean', () => {
    // prettier-ignore
    const cases = [[[6, 6]], [[1, 9]], [[2, 3], [3, 3]], [[2, 3], [1, 4]]]
    expect(judged('more', ['a', 'a'], cases)).toEqual([
      'passed',
      'passed',
      'passed 3,3',
      'failed 1,4',
    ])
  })

  test('one operation of several fails by itself, and only it is measured again', () => {
    // prettier-ignore
    const cases = [[[1, 4]], [[1, 5], [9, 3]], [[1, 5], [9, 6]], [[3, 3], [3, 4]]]
    expect(judged('less', ['a', 'b'], cases)).toEqual([
      'passed',
      'passed 1,3',
      'failed 1,6',
      'failed 3,4',
    ])
  })
})

test.each([
  ['--sizes 7', 'nothing to measure'],
  ['--floors missing.json', 'cannot read "missing.json": no such file or directory'],
  ['--floors package.json', 'it is not a file of floors'],
  ['--write-floors package.json', 'it is not an output of --json'],
])('%s gets one line and a non-zero exit', (flags, cause) => {
  const { status, stdout, stderr } = bench(flags)
  expect([status, stdout]).toEqual([1, ''])
  expect(stderr).toMatch(/^error: .*\n$/)
  expect(stderr).toContain(cause)
})
