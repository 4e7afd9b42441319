import { right } from 'fp-ts/Either'
import type { Outcome } from './disposer'
import type { Release } from './resourceTracker'
import type { Failure } from './types'

/** A lease without its effects. */
export class LeaseState {
  /** Set by `withLease`, which is sure to end the lease. */
  isScoped = false

  constructor(
    readonly fields: { readonly list: unknown } | { readonly key: string; readonly value: unknown },
    private release: Release | undefined,
    private readonly held: Set<LeaseState>,
  ) {
    held.add(this)
  }

  /** Only the first call releases. Forgetting `release` then frees what it refers to. */
  end(): Outcome<void> {
    const disposals = this.release?.() ?? []
    this.release = undefined
    this.held.delete(this)
    return { result: right(undefined), disposals }
  }
}

/** A failure for each of these leases that nothing is sure to end. */
export const forgotten = (held: Iterable<LeaseState>): Failure<never>[] =>
  [...held]
    .filter(({ isScoped }) => !isScoped)
    .map(({ fields }) =>
      'key' in fields ? { _tag: 'StillLeased', key: fields.key } : { _tag: 'StillLeased' },
    )

const STATE = /*#__PURE__*/ Symbol('lease')

/** Links a lease's `release` effect to its state. The effect is what a copy of the lease keeps. */
export const linked = <F extends object>(release: F, state: LeaseState): F =>
  Object.assign(release, { [STATE]: state })

/** `release` may also be a user's own effect. */
export const markScoped = (release: unknown): void => {
  const state = (release as { [STATE]?: LeaseState } | undefined)?.[STATE]
  if (state) state.isScoped = true
}
