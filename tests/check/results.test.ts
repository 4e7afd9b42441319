// From JavaScript, a callback may return a plain value where an Option or an Either is due.
import * as I from 'fp-ts/Identity'
import { MODULES } from '../support/helpers'

/** What the error names, where that is not the result of `f`. */
const ARGUMENTS: Partial<Record<string, string>> = {
  compact: 'each value',
  separate: 'each value',
  wither: 'the result of each effect',
  wilt: 'the result of each effect',
}

describe.each(MODULES)('%s', (name, L) => {
  const list = L.fromRecord({ a: 1 })
  const five = () => 5 as never

  test.each<[string, string, () => unknown]>([
    ['alterAt', 'Option', () => L.alterAt<number>('a', five)(list)],
    ['alterAt', 'Option', () => L.alterAt<number>('new', five)(list)],
    ['alterMany', 'Option', () => L.alterMany<number>([['a', five]])(list)],
    ['filterMap', 'Option', () => L.filterMap(five)(list)],
    ['filterMapWithIndex', 'Option', () => L.filterMapWithIndex(five)(list)],
    ['findFirstMap', 'Option', () => L.findFirstMap(five)(list)],
    ['compact', 'Option', () => L.compact(list as never)],
    ['wither', 'Option', () => L.wither(I.Applicative)(five)(list)],
    ['separate', 'Either', () => L.separate(list as never)],
    ['partitionMap', 'Either', () => L.partitionMap(five)(list)],
    ['partitionMapWithIndex', 'Either', () => L.partitionMapWithIndex(five)(list)],
    ['wilt', 'Either', () => L.wilt(I.Applicative)(five)(list)],
    ['filterMap', 'Option', () => L.Filterable.filterMap(list, five)],
    ['partitionMap', 'Either', () => L.Filterable.partitionMap(list, five)],
    ['filterMapWithIndex', 'Option', () => L.FilterableWithIndex.filterMapWithIndex(list, five)],
    [
      'partitionMapWithIndex',
      'Either',
      () => L.FilterableWithIndex.partitionMapWithIndex(list, five),
    ],
    ['compact', 'Option', () => L.Compactable.compact(list as never)],
    ['separate', 'Either', () => L.Compactable.separate(list as never)],
  ])('%s refuses what is no %s', (fn, type, call) => {
    const argument = ARGUMENTS[fn] ?? 'the result of f'
    expect(call).toThrow(TypeError)
    expect(call).toThrow(
      new RegExp(`^${name}.${fn}: ${argument} must be an ${type}, not a number$`),
    )
  })

  test("fromRecord reads a module's namespace object", () => {
    const namespace = Object.defineProperty({ a: 1 }, Symbol.toStringTag, { value: 'Module' })
    expect(L.fromRecord(namespace)).toEqual(list)
  })
})
