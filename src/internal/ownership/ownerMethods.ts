import { isLeft, right } from 'fp-ts/Either'
import { isNone, some, type Option } from 'fp-ts/Option'
import { unwrapAny } from '../check/lists'
import type { AnyList } from '../list/types'
import type { Item } from '../tree/item'
import { Acquirer } from './acquire'
import { Disposer, type Outcome } from './disposer'
import { linked, type LeaseState } from './leases'
import { OwnerState, type Add, type AddMany, type Edit } from './ownerState'
import { checkPolicy } from './policy'
import type { Runner } from './runners'
import { scope, type Program } from './steps'
import type { DisposeEffect, Policy } from './types'

/** An owner, and the effect that runs at the end of its `using` or `scoped` block. */
export interface NewOwner {
  readonly owner: unknown
  readonly finish: () => unknown
}

function* mapResult<B, C>(program: Program<unknown, B>, f: (value: B) => C): Program<unknown, C> {
  const result = yield* program
  return isLeft(result) ? result : right(f(result.right))
}

/**
 * Builds the public object of either owner. The methods do not depend on the effect, error or list
 * type, so `Owner` and `TaskOwner` supply those types in a cast.
 */
const ownerOf = <A, Result>(
  state: OwnerState<A>,
  policy: Policy<A, DisposeEffect>,
  runner: Runner<Result>,
): NewOwner => {
  const { run, disposable } = runner
  const disposer = new Disposer(policy, state.tracker.pending, runner.onFailure)
  const acquirer = new Acquirer(state, disposer, runner.canWait)
  const effect = (step: () => Outcome<unknown>) => (): Result => run(disposer.runAll(step()))
  const leaseOf = (lease: LeaseState): object => {
    const release = linked(
      effect(() => lease.end()),
      lease,
    )
    return Object.assign(lease.fields, { release }, disposable(release))
  }
  const leaseIfAny = (lease: Option<LeaseState>): Option<object> =>
    isNone(lease) ? lease : some(leaseOf(lease.value))
  const close = effect(() => state.close())
  const finish = (): Result => runner.finish(close, () => state.forgottenLeases())
  const owner = {
    read: () => state.list,
    modify: (f: Edit<A>) => effect(() => state.modify(f)),
    adopt: (key: string, value: A, add: Add<A>) => effect(() => state.adopt(key, value, add)),
    adoptMany: (items: Iterable<Item<A>>, add: AddMany<A>) =>
      effect(() => state.adoptMany(items, add)),
    disown: (f: Edit<A>) => effect(() => state.disown(f)),
    retain: () => run(mapResult(disposer.runAll(state.retain()), leaseOf)),
    retainAt: (key: string) => () =>
      run(mapResult(disposer.runAll(state.retainAt(key)), leaseIfAny)),
    acquire: (key: string, open: () => unknown, add: Add<A>) => () =>
      run(mapResult(acquirer.acquire(key, open, add), leaseOf)),
    close,
    ...runner.methods,
    ...disposable(finish),
  }
  return { owner, finish }
}

/** Checks the arguments at once; the owner is made when the effect runs. */
export const makerOf = <A, Result>(
  caller: string,
  newRunner: () => Runner<Result>,
  policy: Policy<A, DisposeEffect>,
  list: AnyList<A>,
): (() => NewOwner) => {
  checkPolicy(policy, caller)
  const opened = unwrapAny(list, caller)
  return () => {
    const runner = newRunner()
    return ownerOf(new OwnerState(runner.name, policy, opened, caller), policy, runner)
  }
}

export const scoped = <T, E, B>(
  caller: string,
  make: () => NewOwner,
  use: (owner: T) => () => unknown,
): Program<E, B> =>
  scope(
    caller,
    // eslint-disable-next-line require-yield -- making an owner has nothing to wait for
    function* () {
      const { owner, finish } = make()
      return right({ value: owner as T, end: finish })
    },
    use,
  )
