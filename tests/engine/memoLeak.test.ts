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

  let list = Sorted.fromItems(Array.from({ length: SIZE }, (_, i) => ['key' + i, i]))
  globalThis.kept = []
  let done = 0
  const editTo = (edits) => {
    for (; done < edits; done++) {
      const key = 'key' + ((done * 7919) % SIZE)
      list = done % 7 === 0 ? Sorted.deleteAt(key)(list) : Sorted.upsertAt(key, done)(list)
      for (const query of [chain, top, find, sorted, groups, start]) query(list)
      ${afterEdit}
    }
  }
  heapGrowth(10_000, ${edits}, editTo).then(console.log)`

const growth = (edits: number, afterEdit = '') =>
  Number(
    execFileSync(process.execPath, ['--expose-gc'], {
      input: bundled(program(edits, afterEdit), 'node'),
      encoding: 'utf8',
    }),
  )

/** Room for compiled code, and for weak maps that have not shrunk yet. It is 4 bytes an edit. */
const SLACK = 4_000_000

test('a million edits with queries hold no more memory than ten thousand', () => {
  expect(growth(1_000_000)).toBeLessThan(SLACK)
})

test('the control: a program that keeps one version in ten is caught', () => {
  expect(growth(50_000, 'if (done % 10 === 0) kept.push(list)')).toBeGreaterThan(SLACK)
})
