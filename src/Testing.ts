/**
 * Help for tests that compare lists.
 *
 * @module
 */
import { isList } from './internal/list/guard'
import { equals } from './internal/list/whole'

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
  // The testers only go back to the runner that they came from, which knows their type.
  const values = { equals: (a: unknown, b: unknown) => this.equals(a, b, testers as never[]) }
  return first.kind === second.kind && equals(first, second, values)
}
