/**
 * Help for tests that compare lists.
 *
 * @module
 */
import { isList } from './internal/check/misuse'

/**
 * What Jest and Vitest give a tester as `this`.
 *
 * @since 0.1.0
 */
export interface TesterContext {
  /** The runner's own deep equality. */
  equals(first: unknown, second: unknown, testers?: never[]): boolean
}

const underWay: (readonly [unknown, unknown])[] = []

/**
 * An equality tester that lets Jest's `toMatchObject` match parts of a list's values. Register it once with
 * `expect.addEqualityTesters([Testing.equalityTester])`. Jest and Vitest compare whole lists without it.
 *
 * @complexity O(n)
 * @example
 * const built = pipe(Sorted.empty(), Sorted.insert('a'), Sorted.insert('b'))
 * const runner = { equals: Object.is }
 * assert.ok(Testing.equalityTester.call(runner, built, Sorted.fromKeys(['b', 'a'])))
 * @since 0.1.0
 */
export function equalityTester(
  this: TesterContext,
  first: unknown,
  second: unknown,
  testers?: ReadonlyArray<unknown>,
): boolean | undefined {
  if (!isList(first) || !isList(second)) return undefined
  if (first.kind !== second.kind) return false
  // A value may lead back to its own list. If anything differs, the comparison under way will find it.
  if (underWay.some((pair) => pair[0] === first && pair[1] === second)) return true
  const [items, others] = [Array.from(first), Array.from(second)]
  underWay.push([first, second])
  try {
    // The testers only go back to the runner that they came from, which knows their type.
    return (
      items.length === others.length &&
      items.every(
        ([key, value], i) =>
          key === others[i][0] && this.equals(value, others[i][1], testers as never[]),
      )
    )
  } finally {
    underWay.pop()
  }
}
