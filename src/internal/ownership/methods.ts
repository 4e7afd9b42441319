import { isLeft, right } from 'fp-ts/Either'
import { misuse, openAny } from '../list/guard'
import type { AnyList } from '../list/types'
import { Keeper } from './keeper'
import type { Edit, Outcome } from './keeper'
import type { Disposal, Policy } from './model'
import { settle } from './run'
import type { Program } from './run'

/** How one kind of owner runs things. `Result` is an `Either`, or a promise of one. */
export interface Runner<Result> {
  readonly run: (program: Program<unknown, unknown>) => Result
  /** The method that `using` or `await using` calls. */
  readonly disposable: (end: () => Result) => object
}

const isPolicy = (policy: Partial<Policy<never, unknown>> | null | undefined): boolean =>
  policy?.key?._tag !== undefined && policy.value?._tag !== undefined

/** Checks the arguments at once; the keeper is made when the effect runs. */
export const keeperOf = <A>(
  name: string,
  method: string,
  policy: Policy<A, Disposal>,
  list: AnyList<A>,
): (() => Keeper<A>) => {
  if (!isPolicy(policy)) throw misuse(`${name}.${method}`, 'policy', 'a Policy', policy)
  const opened = openAny(list, `${name}.${method}`)
  return () => new Keeper(name, policy, opened)
}

/**
 * The methods of either owner. They are built without regard to the effect, the error type or the
 * list type, all of which they pass through untouched; the caller names them in `T`.
 */
export const ownerOf = <T, A, Result>(
  keeper: Keeper<A>,
  { run, disposable }: Runner<Result>,
): T => {
  const effect = (step: () => Outcome<A, unknown>) => (): Result => run(settle(keeper, step()))
  const close = effect(() => keeper.close())
  const retain = effect(() => {
    const { result, due } = keeper.retain()
    if (isLeft(result)) return { result, due }
    const [list, end] = result.right
    const release = effect(end)
    return { result: right({ list, release, ...disposable(release) }), due }
  })
  return {
    read: () => keeper.list,
    modify: (f: Edit<A>) => effect(() => keeper.modify(f)),
    adopt: (key: string, value: A, add: (key: string, value: A) => Edit<A>) =>
      effect(() => keeper.adopt(key, value, add)),
    disown: (f: Edit<A>) => effect(() => keeper.disown(f)),
    retain,
    close,
    ...disposable(close),
  } as T
}
