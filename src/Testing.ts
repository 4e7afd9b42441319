/**
 * Help for tests that compare lists.
 *
 * @module
 */
import { isList } from './internal/list/guard'

/** What Jest and Vitest give a tester as `this`. */
export interface TesterContext {
  /** The runner's own deep equality. */
  equals(first: unknown, second: unknown, testers?: never[]): boolean
}

/**
 * Makes `toEqual` in Jest or Vitest compare lists by type and items, however they were built.
 * Register it once with `expect.addEqualityTesters([Testing.equalityTester])`.
 *
 * @complexity O(n)
 * @example
 * const built = pipe(Sorted.empty(), Sorted.insert('a'), Sorted.insert('b'))
 * const runner = { equals: Object.is }
 * assert.ok(Testing.equalityTester.call(runner, built, Sorted.fromKeys(['b', 'a'])))
 */
export function equalityTester(
  this: TesterContext,
  first: unknown,
  second: unknown,
  testers?: ReadonlyArray<unknown>,
): boolean | undefined {
  if (!isList(first) || !isList(second)) return undefined
  if (first.kind !== second.kind || first.size !== second.size) return false
  // Iteration, unlike the tree's own equality, works on the copies that a runner makes to print a diff.
  const others = Array.from(second)
  // The testers only go back to the runner that they came from, which knows their type.
  return Array.from(first).every(
    ([key, value], i) =>
      key === others[i][0] && this.equals(value, others[i][1], testers as never[]),
  )
}
