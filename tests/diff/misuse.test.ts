import * as N from 'fp-ts/number'
import * as O from 'fp-ts/Option'
import { Sorted, SortedRecord, Unsorted } from 'fp-ts-string-list'

const MODULES = { Sorted, SortedRecord, Unsorted } as unknown as Record<string, typeof Sorted>

describe.each(Object.entries(MODULES))('%s', (name, Lists) => {
  const list = Lists.singleton('a', 1)
  const wrong = 7 as never
  const diff = Lists.diff(N.Eq)
  const merges = {
    mergeVersions: Lists.mergeVersions(N.Eq),
    mergeVersionsWith: (base: typeof list, theirs: typeof list) =>
      Lists.mergeVersionsWith(N.Eq)(base, theirs, () => O.none),
  }

  test('diff names the version that is no list', () => {
    expect(() => diff(wrong)(list)).toThrow(`${name}.diff: after must be`)
    expect(() => diff(list)(wrong)).toThrow(`${name}.diff: before must be`)
  })

  test.each(Object.entries(merges))('so does %s', (caller, merge) => {
    expect(() => merge(wrong, list)(list)).toThrow(`${name}.${caller}: base must be`)
    expect(() => merge(list, wrong)(list)).toThrow(`${name}.${caller}: theirs must be`)
    expect(() => merge(list, list)(wrong)).toThrow(`${name}.${caller}: ours must be`)
  })
})
