import { isLeft } from 'fp-ts/Either'
import { isSome } from 'fp-ts/Option'
import { checkString } from '../list/guard'
import type { Item } from '../tree/item'
import type { Debt } from './debts'
import type { Disposer } from './disposer'
import { closed, failed } from './keeper'
import type { Adder, Keeper, Loan, Outcome } from './keeper'
import { Latch } from './latch'
import { Register } from './register'
import { andFailures, attempt, checkFunction, failuresOf } from './run'
import type { Program, Steps } from './run'

/** The calls that missed one key together. The first runs `open` for all. */
class Flight<A> extends Latch {
  readonly adders: Adder<A>[] = []
  outcomes: Outcome<Loan>[] = []

  constructor(readonly key: string) {
    super()
  }
}

/** What a flight came to: how each call is served, and what falls due once all of them have been. */
interface Landing<A> {
  readonly serve: (add: Adder<A>) => Outcome<Loan>
  readonly leftOver?: () => Debt[]
}

/** `acquire`: get or open. */
export class Opener<A> {
  private readonly flights = new Register<Flight<A>>()

  constructor(
    private readonly keeper: Keeper<A>,
    private readonly disposer: Disposer<A>,
    private readonly canWait: boolean,
  ) {}

  *acquire(key: string, open: () => unknown, add: Adder<A>): Program<unknown, Loan> {
    let outcome: Outcome<Loan>
    try {
      outcome = yield* this.getOrOpen(key, open, add)
    } catch (cause) {
      outcome = failed({ _tag: 'Threw', cause })
    }
    const result = yield* this.disposer.settle(outcome)
    if (!isLeft(result) || isLeft(outcome.result)) return result
    // An eviction failed, so the caller gets no lease to release.
    return andFailures(result, failuresOf(yield* this.disposer.settle(outcome.result.right.end())))
  }

  private *getOrOpen(key: string, open: () => unknown, add: Adder<A>): Steps<Outcome<Loan>> {
    const { keeper, flights } = this
    if (keeper.isClosed) return closed()
    const found = keeper.find(checkString(key, `${keeper.name}.acquire`))
    if (isSome(found)) return keeper.take(found.value, add)

    const joined = flights.oldest(key, keeper.list.collation)
    if (joined) {
      this.checkCanWait(key)
      const place = joined.adders.push(add) - 1
      yield joined.wait()
      return joined.outcomes[place]
    }

    const flight = new Flight<A>(key)
    const postponed: Debt[] = []
    flight.adders.push(add)
    flights.add(flight)
    const { serve, leftOver } = yield* this.fly(key, open, postponed)
    flights.delete(flight)
    // All are served in one step, so that none finds the item gone.
    flight.outcomes = flight.adders.map(serve)
    flight.open()
    const { result, due } = flight.outcomes[0]
    return { result, due: [...(leftOver?.() ?? []), ...due, ...postponed] }
  }

  private *fly(key: string, open: () => unknown, postponed: Debt[]): Steps<Landing<A>> {
    const { keeper, disposer } = this
    try {
      // A disposal that is only queued is run from here. Its turn might never come, if the disposer
      // ahead of it is the one that is acquiring.
      for (let debt; (debt = keeper.ledger.debts.oldest(key, keeper.list.collation));) {
        if (debt.stage === 'running') this.checkCanWait(key)
        yield* disposer.pay(debt)
        const found = keeper.find(key)
        if (isSome(found)) return this.landing(found.value, false)
      }
    } catch (cause) {
      return { serve: () => failed({ _tag: 'Threw', cause }) }
    }
    if (keeper.isClosed) return { serve: closed }
    disposer.opening.set(key, postponed)
    const opened = yield* attempt<A>(
      () => checkFunction(open, `${keeper.name}.acquire`, 'open')(),
      'The result of open',
    )
    disposer.opening.delete(key)
    return isLeft(opened)
      ? { serve: () => failed(...opened.left) }
      : this.landing([key, opened.right], true)
  }

  private landing(item: Item<A>, opened: boolean): Landing<A> {
    const { keeper } = this
    const { refusals, letGo } = keeper.ledger.holdItem(...item, opened)
    let isContested: boolean | undefined
    const serve = (add: Adder<A>): Outcome<Loan> => {
      if (refusals.length > 0) return failed(...refusals)
      try {
        // An earlier call's `add` may have stored a copy, such as one with a count of uses, which the
        // later calls take as a hit would. But an item that came in during the open is not theirs.
        const stored = keeper.find(item[0])
        isContested ??= opened && isSome(stored)
        return keeper.take(isSome(stored) && !isContested ? stored.value : item, add)
      } catch (cause) {
        return failed({ _tag: 'Threw', cause })
      }
    }
    return { serve, leftOver: letGo }
  }

  /** Whatever a synchronous owner has under way is further up the same stack. */
  private checkCanWait(key: string): void {
    if (this.canWait) return
    throw new TypeError(
      `${this.keeper.name}.acquire: an open or a disposer must not acquire its own key, ${JSON.stringify(key)}`,
    )
  }
}
