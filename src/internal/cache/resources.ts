import { checkFunction } from '../check/arguments'
import { Disposer } from '../ownership/disposer'
import { Pending } from '../ownership/pendingByKey'
import { ResourceTracker } from '../ownership/resourceTracker'
import type { Steps } from '../ownership/steps'
import type { DisposeEffect, Failure, Policy } from '../ownership/types'
import type { Settings } from './checks'
import type { Entry } from './entry'
import type { KeyState } from './keyTable'
import type { Reason } from './types'

/** A cache may run for months before `close` takes its failures. */
const MOST_FAILURES = 100

/** Counts the references from items to resources, disposes of those, and reports the outcome. */
export class Resources<A> {
  private readonly tracker: ResourceTracker<A>
  private readonly disposer: Disposer<A>
  private readonly unreported: Failure<unknown>[] = []

  constructor(
    policy: Policy<A, DisposeEffect>,
    private readonly onClosed: Settings<A>['onClosed'],
  ) {
    this.tracker = new ResourceTracker(policy)
    this.disposer = new Disposer(policy, this.tracker.pending)
  }

  /** Gives an entry the value that was opened for it. The result says what `select` threw, if it did. */
  hold(entry: Entry<A>, value: A): { readonly cause: unknown } | undefined {
    const { failures, release } = this.tracker.holdItem(entry.key, value, true)
    entry.value = value
    entry.release = release
    const failure = failures.at(0)
    return failure?._tag === 'Threw' ? failure : undefined
  }

  /** Disposes of the resources that no other item holds. It never throws. */
  *close({ key, release }: Entry<A>, reason: Reason, state: KeyState<A>): Steps<void> {
    const failures: Failure<unknown>[] = []
    const disposals = release()
    // A disposer may call the cache, so it must not run in the middle of the change that closed the item.
    yield
    for (const disposal of disposals) {
      // Disposing of a key now could delete the file that a newer open has just created. If that open
      // succeeds, the new item holds the key, which cancels the disposal.
      while (disposal.resource.part === 'key' && disposal.stage === 'queued' && state.opening > 0)
        yield (state.openEnded ??= new Pending(key)).wait()
      yield* this.disposer.runOne(disposal)
      if (disposal.failure) failures.push(disposal.failure)
    }
    this.report(key, reason, failures)
  }

  takeFailures(): Failure<unknown>[] {
    return this.unreported.splice(0)
  }

  private report(key: string, reason: Reason, failures: readonly Failure<unknown>[]): void {
    const { onClosed } = this
    this.keep(failures)
    if (!onClosed) return
    try {
      checkFunction(onClosed({ key, reason, failures }), 'Cache', 'the result of onClosed')()
    } catch (cause) {
      this.keep([{ _tag: 'Threw', cause }])
    }
  }

  private keep(failures: readonly Failure<unknown>[]): void {
    this.unreported.push(...failures.slice(0, MOST_FAILURES - this.unreported.length))
  }
}
