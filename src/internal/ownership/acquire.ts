import { isLeft } from 'fp-ts/Either'
import { isSome } from 'fp-ts/Option'
import { checkFunction, checkString } from '../check/arguments'
import type { Item } from '../tree/item'
import type { Disposer, Outcome } from './disposer'
import type { LeaseState } from './leases'
import { closed, failed, type Add, type OwnerState } from './ownerState'
import { Pending, PendingByKey } from './pendingByKey'
import type { PendingDisposal } from './pendingDisposals'
import type { Release } from './resourceTracker'
import { andFailures, runEffect, failuresOf, type Program, type Steps } from './steps'

/** The overlapping calls that missed one key. The first call runs `open` for all of them. */
class SharedOpen<A> extends Pending {
  /** The `add` of each call, and later its outcome, in the order of the calls. */
  readonly adds: Add<A>[] = []
  outcomes: Outcome<LeaseState>[] = []
  readonly postponed: PendingDisposal[] = []
}

interface OpenResult<A> {
  /** Gives one call its lease, or its failure. */
  readonly serve: (add: Add<A>) => Outcome<LeaseState>
  /** Ends the hold that keeps the item alive until every call is served. */
  readonly release?: Release
}

/** Runs an owner's `acquire`: it leases the item with a key, and opens the item first if it is missing. */
export class Acquirer<A> {
  private readonly sharedOpens = new PendingByKey<SharedOpen<A>>()

  constructor(
    private readonly state: OwnerState<A>,
    private readonly disposer: Disposer<A>,
    private readonly canWait: boolean,
  ) {}

  *acquire(key: string, open: () => unknown, add: Add<A>): Program<unknown, LeaseState> {
    let outcome: Outcome<LeaseState>
    try {
      outcome = yield* this.getOrOpen(key, open, add)
    } catch (cause) {
      outcome = failed([{ _tag: 'Threw', cause }])
    }
    const result = yield* this.disposer.runAll(outcome)
    if (!isLeft(result) || isLeft(outcome.result)) return result
    // A disposal that `add` caused has failed. The caller gets a `Left`, so the lease must end here.
    return andFailures(result, failuresOf(yield* this.disposer.runAll(outcome.result.right.end())))
  }

  private *getOrOpen(key: string, open: () => unknown, add: Add<A>): Steps<Outcome<LeaseState>> {
    const { state, sharedOpens } = this
    if (state.isClosed) return closed()
    const found = state.find(checkString(key, `${state.name}.acquire`))
    if (isSome(found)) return state.leaseAndAdd(found.value, add)

    const joined = sharedOpens.oldest(key, state.list.collation)
    if (joined) {
      this.checkCanWait(key)
      const place = joined.adds.push(add) - 1
      yield joined.wait()
      return joined.outcomes[place]
    }

    const shared = new SharedOpen<A>(key)
    shared.adds.push(add)
    sharedOpens.add(shared)
    const { serve, release } = yield* this.runOpen(shared, open)
    sharedOpens.delete(shared)
    // All calls get their leases in one step, so that nothing can evict the item between them.
    shared.outcomes = shared.adds.map(serve)
    shared.wake()
    const { result, disposals } = shared.outcomes[0]
    return { result, disposals: [...(release?.() ?? []), ...disposals, ...shared.postponed] }
  }

  private *runOpen({ key, postponed }: SharedOpen<A>, open: () => unknown): Steps<OpenResult<A>> {
    const { state, disposer } = this
    try {
      // The key's pending disposals must end first. Queued ones are run here, not waited for: the
      // disposer ahead of them in the queue may be the caller of this `acquire`.
      for (let disposal; (disposal = state.tracker.pending.oldest(key, state.list.collation));) {
        if (disposal.stage === 'running') this.checkCanWait(key)
        yield* disposer.runOne(disposal)
        const found = state.find(key)
        if (isSome(found)) return this.holdForCalls(found.value, false)
      }
    } catch (cause) {
      return { serve: () => failed([{ _tag: 'Threw', cause }]) }
    }
    if (state.isClosed) return { serve: closed }
    disposer.postponed.set(key, postponed)
    const checked = (): unknown => checkFunction(open, `${state.name}.acquire`, 'open')()
    const opened = yield* runEffect<A>(checked, 'The result of open')
    disposer.postponed.delete(key)
    return isLeft(opened)
      ? { serve: () => failed(opened.left) }
      : this.holdForCalls([key, opened.right], true)
  }

  private holdForCalls(item: Item<A>, opened: boolean): OpenResult<A> {
    const { state } = this
    const { failures, release } = state.tracker.holdItem(...item, opened)
    let addedDuringOpen: boolean | undefined
    const serve = (add: Add<A>): Outcome<LeaseState> => {
      if (failures.length > 0) return failed(failures)
      try {
        // An earlier call's `add` may have stored a copy, such as one with a count of uses. Later calls
        // get that copy, as on a hit. But if the key was added during the open, all get the opened item.
        const stored = state.find(item[0])
        addedDuringOpen ??= opened && isSome(stored)
        return state.leaseAndAdd(isSome(stored) && !addedDuringOpen ? stored.value : item, add)
      } catch (cause) {
        return failed([{ _tag: 'Threw', cause }])
      }
    }
    return { serve, release }
  }

  /** The pending work of a synchronous owner is further up the call stack, so a wait could never end. */
  private checkCanWait(key: string): void {
    if (this.canWait) return
    throw new TypeError(
      `${this.state.name}.acquire: an open or a disposer must not acquire its own key, ${JSON.stringify(key)}`,
    )
  }
}
