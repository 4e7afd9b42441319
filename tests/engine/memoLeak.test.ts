import { execFileSync } from 'node:child_process'
import { bundled } from '../support/bundle'

/** Prints how much the heap grows from ten thousand edits to `edits`. The queries follow each edit. */
const program = (edits: number, afterEdit: string) => `
  import { flow } from 'fp-ts/function'
  import * as N from 'fp-ts/number'
  import { contramap } from 'fp-ts/Ord'
  import { Memo, Sorted } from './src'
  import { heapGrowth } from './tests/support/heap'

  const SIZE = 200
  const total = Memo.foldMap(N.MonoidSum)((row) => row.n)
  const chain = flow(Memo.filter((_, n) => n % 3 === 0), Memo.map((n) => ({ n })), total)
  const top = Memo.top(contramap(([, n]) => n)(N.Ord))(3)
  const find = Memo.findByTotal(N.MonoidSum)(() => 1)((count) => count > SIZE / 2)
  const sorted = Memo.sortBy(contramap(([, n]) => n % 100)(N.Ord))
  const groups = Memo.indexBy((_, n) => String(n % 1000))
  const start = Memo.stable(Sorted.takeLeft(5))
  const joined = Memo.join((n, get) => get('key' + (n % SIZE)))
  const board = flow(Memo.indexBy((_, n) => String(n % 2)), Memo.map(sorted))

  let list = Sorted.fromItems(Array.from({ length: SIZE }, (_, i) => ['key' + i, i]))
  let other = list
  globalThis.kept = []
  let done = 0
  const editTo = (edits) => {
    for (; done < edits; done++) {
      const key = 'key' + ((done * 7919) % SIZE)
      list = done % 7 === 0 ? Sorted.deleteAt(key)(list) : Sorted.upsertAt(key, done)(list)
      if (done % 2 === 0) other = Sorted.upsertAt('key' + (done % 199), done)(other)
      for (const query of [chain, top, find, board, groups, start, joined(other)]) query(list)
      ${afterEdit}
    }
  }
  heapGrowth(10_000, ${edits}, editTo).then(console.log)`

const output = (source: string) =>
  execFileSync(process.execPath, ['--expose-gc'], {
    input: bundled(source, 'node'),
    encoding: 'utf8',
  })

const growth = (edits: number, afterEdit = '') => Number(output(program(edits, afterEdit)))

/** Room for compiled code, and for weak maps that have not shrunk yet. It is 4 bytes an edit. */
const SLACK = 4_000_000

test('a million edits with queries hold no more memory than ten thousand', () => {
  expect(growth(1_000_000)).toBeLessThan(SLACK)
})

test('the control: a program that keeps one version in ten is caught', () => {
  expect(growth(50_000, 'if (done % 10 === 0) kept.push(list)')).toBeGreaterThan(SLACK)
})

test('lists that the program has dropped are freed', () => {
  const alive = output(`
    import * as N from 'fp-ts/number'
    import { contramap } from 'fp-ts/Ord'
    import { Memo, Sorted } from './src'

    const table = Sorted.fromRecord({ a: 1 })
    const steps = [
      Memo.map((row) => [row]),
      Memo.filter(() => true),
      Memo.sortBy(contramap(([, row]) => row.n)(N.Ord)),
      Memo.indexBy((_, row) => String(row.n % 3)),
      Memo.join((row, get) => [row, get('a')])(table),
      Memo.stable((list) => list),
    ]
    const rows = (from, count) => Array.from({ length: count }, (_, i) => [String(1e6 + from + i), { n: i }])
    globalThis.kept = [steps]
    const countAlive = async (listAt) => {
      const refs = Array.from({ length: 40 }, (_, i) => {
        const list = listAt(i)
        for (const step of steps) step(list)
        return new WeakRef(Sorted.values(list)[500])
      })
      await new Promise(setImmediate)
      gc()
      return refs.filter((ref) => ref.deref()).length
    }
    const withFirstPageKept = () => {
      const list = Sorted.fromItems(rows(0, 3000))
      kept.push(Sorted.takeLeft(50)(list))
      return list
    }
    let log = Sorted.fromItems(rows(0, 3000))
    const slidingLog = (i) => (log = Sorted.dropLeft(2000)(Sorted.upsertMany(rows(3000 + i * 2000, 2000))(log)))
    countAlive(withFirstPageKept).then(async (first) => console.log(first, await countAlive(slidingLog)))`)
  const [unrelated, overlapping] = alive.split(' ').map(Number)
  expect(unrelated).toBe(1)
  expect(overlapping).toBeLessThanOrEqual(5)
})
