import { right, type Either } from 'fp-ts/Either'
import { disposableBy } from './disposeSymbols'
import { andFailures, failuresOf, runAsync, runSync, type Program } from './steps'
import { throwFailures } from './toError'
import type { Failure, Failures } from './types'

type CallResult = Either<Failures<unknown>, unknown>

/** What differs between `Owner` and `TaskOwner`. `Result` is an `Either`, or a promise of one. */
export interface Runner<Result> {
  readonly name: string
  readonly canWait: boolean
  readonly run: (program: Program<unknown, unknown>) => Result
  /** Ends a `using` or `scoped` block, given the owner's `close` and the leases that are left after it. */
  readonly finish: (close: () => Result, leftOver: () => Failure<never>[]) => Result
  /** The methods that `using` or `await using` calls. */
  readonly disposable: (end: () => Result) => object
  /** Called for each disposal that fails. */
  readonly onFailure?: (failure: Failure<unknown>) => void
  /** The methods that only this kind of owner has. */
  readonly methods?: object
}

export const syncRunner = (): Runner<CallResult> => ({
  name: 'Owner',
  canWait: false,
  run: runSync,
  finish: (close, leftOver) => andFailures(close(), leftOver()),
  disposable: (end) =>
    disposableBy('dispose', () => {
      throwFailures(end())
    }),
})

export const asyncRunner = (): Runner<Promise<CallResult>> => {
  const running = new Set<Promise<unknown>>()
  /** The failed disposals that `finish` must report: those of calls that had not ended when it began. */
  const unreported = new Set<Failure<unknown>>()
  let finishing = 0

  const settled = async (): Promise<void> => {
    while (running.size > 0) await Promise.all(running)
  }

  return {
    name: 'TaskOwner',
    canWait: true,
    run: (program) => {
      const call = runAsync(program).then((result) => {
        running.delete(call)
        if (finishing === 0) for (const failure of failuresOf(result)) unreported.delete(failure)
        return result
      })
      running.add(call)
      return call
    },
    finish: async (close, leftOver) => {
      finishing++
      await close()
      await settled()
      finishing--
      const failures = [...unreported, ...leftOver()]
      unreported.clear()
      return andFailures(right(undefined), failures)
    },
    disposable: (end) => disposableBy('asyncDispose', () => end().then(throwFailures)),
    onFailure: (failure) => unreported.add(failure),
    methods: { settled },
  }
}
