import { isSome } from 'fp-ts/Option'
import { originalOf, type Node } from '../tree/node'
import type { Policy } from './types'

/** For each way to dispose of values, the first lists that it has been given. */
const GIVEN = /*#__PURE__*/ new WeakMap<object, WeakSet<object>>()

/**
 * Notes that a policy owns the values of a first list, and throws if it has owned them before. A retry
 * may build its policy again, so a policy is known by its disposer.
 */
export const claimValues = <A>(policy: Policy<A, unknown>, tree: Node<A>, caller: string): void => {
  const disposer = isSome(policy.value) ? policy.value.value : (policy.inside ?? policy)
  const given = GIVEN.get(disposer) ?? new WeakSet()
  if (given.has(originalOf(tree)))
    throw new TypeError(
      `${caller}: this policy has owned the values of this list before, and would dispose of them twice; to retry, start from an empty list, and open and adopt the values inside`,
    )
  GIVEN.set(disposer, given.add(originalOf(tree)))
}
