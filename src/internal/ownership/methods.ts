import { isLeft, right } from 'fp-ts/Either'
import { isNone, some } from 'fp-ts/Option'
import type { Option } from 'fp-ts/Option'
import { misuse, openAny } from '../list/guard'
import type { AnyList } from '../list/types'
import { Disposer } from './disposer'
import { areFailures, errorOf } from './errors'
import { Keeper } from './keeper'
import type { Adder, Edit, Loan, Outcome } from './keeper'
import type { Disposal, Failures, Policy } from './model'
import { Opener } from './opener'
import { scope } from './run'
import type { Program } from './run'
import type { Runner } from './runners'

/** An owner, and what the end of its block does. */
export interface Made {
  readonly owner: unknown
  readonly finish: () => unknown
}

const isPolicy = (policy: Partial<Policy<never, unknown>> | null | undefined): boolean =>
  policy?.key?._tag !== undefined && policy.value?._tag !== undefined

function* mapped<B, C>(program: Program<unknown, B>, f: (value: B) => C): Program<unknown, C> {
  const result = yield* program
  return isLeft(result) ? result : right(f(result.right))
}

/**
 * The methods of either owner. They are built without regard to the effect, the error type or the
 * list type, all of which they pass through untouched; the caller names them in a cast.
 */
const ownerOf = <A, Result>(
  keeper: Keeper<A>,
  policy: Policy<A, Disposal>,
  runner: Runner<Result>,
): Made => {
  const { run, disposable } = runner
  const disposer = new Disposer(policy, keeper.ledger.debts, runner.onFailure)
  const opener = new Opener(keeper, disposer, runner.canWait)
  const effect = (step: () => Outcome<unknown>) => (): Result => run(disposer.settle(step()))
  const leaseOf = ({ shown, end }: Loan): object => {
    const release = effect(end)
    return Object.assign(shown, { release }, disposable(release))
  }
  const leaseIfAny = (loan: Option<Loan>): Option<object> =>
    isNone(loan) ? loan : some(leaseOf(loan.value))
  const close = effect(() => keeper.close())
  const finish = (): Result => runner.finish(close)
  const owner = {
    read: () => keeper.list,
    modify: (f: Edit<A>) => effect(() => keeper.modify(f)),
    adopt: (key: string, value: A, add: Adder<A>) => effect(() => keeper.adopt(key, value, add)),
    disown: (f: Edit<A>) => effect(() => keeper.disown(f)),
    retain: () => run(mapped(disposer.settle(keeper.retain()), leaseOf)),
    retainAt: (key: string) => () => run(mapped(disposer.settle(keeper.retainAt(key)), leaseIfAny)),
    acquire: (key: string, open: () => unknown, add: Adder<A>) => () =>
      run(mapped(opener.acquire(key, open, add), leaseOf)),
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
  policy: Policy<A, Disposal>,
  list: AnyList<A>,
): (() => Made) => {
  if (!isPolicy(policy)) throw misuse(caller, 'policy', 'a Policy', policy)
  const opened = openAny(list, caller)
  return () => {
    const runner = newRunner()
    return ownerOf(new Keeper(runner.name, policy, opened), policy, runner)
  }
}

export const scoped = <T, E, B>(
  caller: string,
  make: () => Made,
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

export const toError = (caller: string, failures: Failures<unknown>): AggregateError => {
  if (areFailures(failures)) return errorOf(failures)
  throw misuse(caller, 'failures', "an owner's failures", failures)
}
