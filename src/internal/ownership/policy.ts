import { isSome } from 'fp-ts/Option'
import { checkFunction } from '../check/arguments'
import { misuse } from '../check/misuse'
import type { DisposeEffect, Policy } from './types'

/** `inside` is a resource that a policy's `select` found in a value. */
export type Part = 'key' | 'value' | 'inside'

/** One owned thing, and the key of the item that holds it. */
export interface Resource {
  readonly part: Part
  readonly key: string
  readonly identity: unknown
}

export const checkPolicy = (policy: unknown, caller: string): void => {
  const parts = policy as Partial<Policy<never, unknown>> | null | undefined
  if (parts?.key?._tag === undefined || parts.value?._tag === undefined)
    throw misuse(caller, 'policy', 'a Policy', policy)
}

export const ownsAny = <A>({ key, value, inside }: Policy<A, unknown>): boolean =>
  isSome(key) || isSome(value) || inside !== undefined

/** The resources inside a value, in the order of their disposal. */
export const selectInside = <A>({ inside }: Policy<A, unknown>, value: A): readonly unknown[] => {
  const found = inside ? inside.select(value) : []
  if (Array.isArray(found)) return (found as unknown[]).toReversed()
  throw misuse('Policy.ownInside', 'the result of select', 'an array', found)
}

/** From JavaScript, a disposer may return a promise or nothing in place of an effect. */
const start = (effect: DisposeEffect): unknown =>
  checkFunction(effect, 'Policy', 'the result of a disposer')()

/** The casts are safe because a resource's part says where its identity came from. */
export const callDisposer = <A>(
  policy: Policy<A, DisposeEffect>,
  { part, key, identity }: Resource,
): unknown => {
  if (part === 'key') return isSome(policy.key) && start(policy.key.value(key))
  if (part === 'value') return isSome(policy.value) && start(policy.value.value(identity as A, key))
  return policy.inside && start(policy.inside.dispose(identity as never, key))
}
