import { execFileSync } from 'node:child_process'
import { bundled } from '../support/bundle'

// In a process of its own, since V8's choice of where to allocate lasts as long as the process.
const program = (kept: string) => `
  import { getHeapSpaceStatistics } from 'node:v8'
  import * as E from 'fp-ts/Either'
  import { eqStrict } from 'fp-ts/Eq'
  import * as O from 'fp-ts/Option'
  import { Owner, Policy, Sorted, Unsorted } from './src'

  const items = Array.from({ length: 20 }, (_, i) => ['key' + i, -1])
  const sorted = Sorted.fromItems(items)
  const unsorted = Unsorted.fromItems(items)
  const appended = Unsorted.append('last', 0)(unsorted)
  const owner = Owner.make(Policy.borrowed)(sorted)()
  const changes = Sorted.diff(eqStrict)(Sorted.upsertAt('key7', 0)(sorted))(sorted)
  globalThis.kept = []
  ${kept}
  // The control shows that the test can see the fault: it puts each version in a pretenured literal.
  const pretenured = (held) => ({ held })
  for (let i = 0; i < 2e6; i++) kept.push(pretenured(sorted))

  const edits = {
    upsertAt: (i) => Sorted.upsertAt('key7', i)(sorted),
    modifyAt: (i) => Sorted.modifyAt('key7', () => i)(sorted),
    deleteNth: () => Sorted.deleteNth(7)(sorted),
    insertNth: (i) => Unsorted.insertNth(7, 'new', i)(unsorted),
    swapDeleteNth: () => Unsorted.swapDeleteNth(7)(unsorted),
    shift: () => Unsorted.shift(unsorted),
    pop: () => Unsorted.pop(appended),
    patch: () => Sorted.patch(eqStrict)(changes)(sorted),
    modify: (i) => owner.modify(Sorted.upsertAt('key7', i))(),
    control: (i) => pretenured(Sorted.upsertAt('key7', i)(sorted)),
  }
  const oldBytes = () =>
    getHeapSpaceStatistics().find((space) => space.space_name === 'old_space').space_used_size
  /** Whether most stretches of calls leave the old generation a word or more for each. */
  const lingers = (edit) => {
    let growing = 0
    for (let stretch = 0; stretch < 15; stretch++) {
      const before = oldBytes()
      for (let i = 0; i < 10_000; i++) globalThis.latest = edit(i)
      if (oldBytes() - before >= 8 * 10_000) growing++
    }
    return growing > 7
  }
  console.log(JSON.stringify(Object.keys(edits).filter((name) => lingers(edits[name]))))`

test.each([
  ['versions', `for (let i = 0; i < 1e5; i++) kept.push(Sorted.upsertAt('key7', i)(sorted))`],
  ['options', `for (let i = 0; i < 1e6; i++) kept.push(O.some(i), Sorted.lookup('key7')(sorted))`],
  ['Rights', `for (let i = 0; i < 1e6; i++) kept.push(E.right(i))`],
])('in a program that keeps many %s, the versions that it drops still die young', (_, kept) => {
  const text = bundled(program(kept), 'node')
  // V8 pretenures only once the young generation is at its largest, and only in optimised code.
  const flags = [
    '--min-semi-space-size=16',
    '--max-semi-space-size=16',
    '--no-concurrent-recompilation',
  ]
  const lingering = execFileSync(process.execPath, flags, { input: text, encoding: 'utf8' })
  expect(JSON.parse(lingering)).toEqual(['control'])
})
