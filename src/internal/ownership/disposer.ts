import { isLeft } from 'fp-ts/Either'
import type { PendingDisposal, PendingDisposals } from './pendingDisposals'
import { callDisposer } from './policy'
import { andFailures, checkEffectResult, type Program, type Result, type Steps } from './steps'
import type { DisposeEffect, Failure, Policy } from './types'

/** The result of a change, and the disposals that the change queued. */
export interface Outcome<B> {
  readonly result: Result<B>
  readonly disposals: readonly PendingDisposal[]
}

/** Runs a policy's disposers. */
export class Disposer<A> {
  /**
   * For each key that is being opened, the disposals of that key that must wait for the open. Without
   * this, an old lease that ends during the open would delete the file that the open has just created.
   */
  readonly postponed = new Map<string, PendingDisposal[]>()

  constructor(
    private readonly policy: Policy<A, DisposeEffect>,
    private readonly pending: PendingDisposals,
    private readonly onFailure?: (failure: Failure<unknown>) => void,
  ) {}

  /** Runs an outcome's disposals one at a time, even if some fail, and adds their failures to its result. */
  *runAll<B>({ result, disposals }: Outcome<B>): Program<unknown, B> {
    const failures: Failure<unknown>[] = []
    for (const disposal of disposals) {
      const postponed =
        disposal.resource.part === 'key' ? this.postponed.get(disposal.key) : undefined
      if (postponed && disposal.stage === 'queued') postponed.push(disposal)
      else yield* this.runOne(disposal)
      if (disposal.failure) failures.push(disposal.failure)
    }
    return andFailures(result, failures)
  }

  /** Runs one disposal, or waits for it if it is running. It never throws: see `disposal.failure`. */
  *runOne(disposal: PendingDisposal): Steps<void> {
    if (disposal.stage === 'running') yield disposal.wait()
    if (disposal.stage === 'finished') return
    const { key, resource } = disposal
    this.pending.start(disposal)
    try {
      const disposed = checkEffectResult(
        yield callDisposer(this.policy, resource),
        "A disposer's result",
      )
      const part = resource.part === 'key' ? 'key' : 'value'
      if (isLeft(disposed))
        disposal.failure = { _tag: 'DisposeFailed', part, key, error: disposed.left }
    } catch (cause) {
      disposal.failure = { _tag: 'Threw', cause, key }
    }
    if (disposal.failure) this.onFailure?.(disposal.failure)
    this.pending.finish(disposal)
  }
}
