import { isLeft, left, right } from 'fp-ts/Either'
import { isNone, isSome, none, some } from 'fp-ts/Option'
import type { Option } from 'fp-ts/Option'
import { rightVersion } from '../list/either'
import { checkString, misuse, open } from '../list/guard'
import type { List } from '../list/list'
import * as sorted from '../sorted/search'
import type { AnyList, ListKind } from '../list/types'
import * as unsorted from '../unsorted/search'
import type { Item } from '../tree/item'
import { EMPTY } from '../tree/node'
import type { Debt } from './debts'
import { Ledger } from './ledger'
import type { Result } from './ledger'
import type { Disposal, Failure, Policy } from './model'
import { checkFunction } from './run'
import type { Owned } from './tally'

/** What a call on an owner comes to: its own result, and the disposals that are now due. */
export interface Outcome<B> {
  readonly result: Result<B>
  readonly due: readonly Debt[]
}

/** A lease without its effects: what it shows, and the step that releases it. */
export interface Loan {
  readonly shown: object
  readonly end: () => Outcome<void>
}

export type Edit<A> = (list: AnyList<A>) => AnyList<A>
export type Adder<A> = (key: string, value: A) => Edit<A>

export const failed = (...failures: readonly Failure<unknown>[]): Outcome<never> => ({
  result: left(failures),
  due: [],
})

export const closed = (): Outcome<never> => failed({ _tag: 'Closed' })

/** Made once, since fp-ts's `right` may be pretenured: see "Dying young" in docs/design.md. */
const DONE = /*#__PURE__*/ right(undefined)

const gives = <B>(value: B, due: readonly Debt[] = []): Outcome<B> => ({
  result: right(value),
  due,
})

const loan = (shown: object, letGo: (() => Debt[]) | undefined): Loan => ({
  shown,
  end: () => {
    const due = letGo?.()
    letGo = undefined
    return gives(undefined, due)
  },
})

const ownedBy = <A>({ key, value, inside }: Policy<A, Disposal>): Owned<A> => ({
  key: isSome(key),
  value: isSome(value),
  select:
    inside &&
    ((one) => {
      const found = inside.select(one)
      if (Array.isArray(found)) return (found as unknown[]).toReversed()
      throw misuse('Policy.ownInside', 'the result of select', 'an array', found)
    }),
})

/**
 * An owner without its effects. Each call takes effect at once and in full, before any disposer
 * runs, so disposers that call their owner and calls that overlap always see a settled state.
 */
export class Keeper<A> {
  readonly ledger: Ledger<A>
  isClosed = false

  /** It throws what the policy's `select` does. */
  constructor(
    readonly name: string,
    policy: Policy<A, Disposal>,
    public list: List<ListKind, A>,
  ) {
    this.ledger = new Ledger(ownedBy(policy))
    const moved = this.ledger.moveTo(list.tree)
    if (isLeft(moved) && moved.left[0]._tag === 'Threw') throw moved.left[0].cause
  }

  modify(f: Edit<A>): Outcome<void> {
    const next = this.attempt('modify', f)
    return this.isClosed ? closed() : this.commit(next)
  }

  adopt(key: string, value: A, add: Adder<A>): Outcome<void> {
    const next = this.attemptAdd('adopt', [key, value], add)
    if (this.isClosed) return closed()
    const { refusals, letGo } = this.ledger.holdItem(key, value)
    const { result, due } = refusals.length > 0 ? failed(...refusals) : this.commit(next)
    const declined = letGo()
    if (typeof key !== 'string') this.ledger.debts.cancel({ part: 'key', key, identity: key })
    return { result, due: declined.concat(due) }
  }

  disown(f: Edit<A>): Outcome<Item<A>[]> {
    const next = this.attempt('disown', f)
    if (this.isClosed) return closed()
    if (isLeft(next)) return { result: next, due: [] }
    const result = this.ledger.disownTo(next.right.tree)
    if (!isLeft(result)) this.list = next.right
    return { result, due: [] }
  }

  retain(): Outcome<Loan> {
    return this.isClosed ? closed() : gives(loan({ list: this.list }, this.ledger.lease()))
  }

  retainAt(wanted: string): Outcome<Option<Loan>> {
    if (this.isClosed) return closed()
    try {
      const found = this.find(wanted)
      return gives(isNone(found) ? none : some(this.lend(found.value)))
    } catch (cause) {
      return failed({ _tag: 'Threw', cause })
    }
  }

  /** Lends an item that the owner holds, and applies `add` to it. */
  take(item: Item<A>, add: Adder<A>): Outcome<Loan> {
    const lent = this.lend(item)
    const next = this.attemptAdd('acquire', item, add)
    const { result, due } = this.isClosed ? closed() : this.commit(next)
    return isLeft(result) ? { result, due: lent.end().due } : gives(lent, due)
  }

  close(): Outcome<void> {
    this.isClosed = true
    return this.commit(right(this.list.withTree<A>(EMPTY)))
  }

  /** It throws what the list's comparator does. */
  find(key: string): Option<Item<A>> {
    const { list } = this
    return list.kind === 'Sorted'
      ? sorted.lookupWithKey(list as List<'Sorted', A>, key)
      : unsorted.lookupWithKey(list as List<'Unsorted', A>, key)
  }

  private lend([key, value]: Item<A>): Loan {
    return loan({ key, value }, this.ledger.holdItem(key, value).letGo)
  }

  /** Callers look at `isClosed` afterwards, since `f` may itself have closed the owner. */
  private attempt(method: string, f: Edit<A>): Result<List<ListKind, A>> {
    const { list } = this
    if (this.isClosed) return right(list)
    try {
      const caller = `${this.name}.${method}`
      const next = open(
        list.kind,
        checkFunction(f, caller, 'f')(list),
        caller,
        "the function's result",
      )
      // Going on would undo the inner change, and bring back what it disposed of.
      if (this.list !== list)
        throw new TypeError(`${caller}: the function must not change its own owner`)
      return rightVersion(next)
    } catch (cause) {
      return left([{ _tag: 'Threw', cause }])
    }
  }

  private attemptAdd(
    method: string,
    [key, value]: Item<A>,
    add: Adder<A>,
  ): Result<List<ListKind, A>> {
    const caller = `${this.name}.${method}`
    return this.attempt(method, (list) => {
      const edit = checkFunction(add, caller, 'add')(checkString(key, caller), value)
      return checkFunction(edit, caller, 'the result of add')(list)
    })
  }

  private commit(next: Result<List<ListKind, A>>): Outcome<void> {
    if (isLeft(next)) return { result: next, due: [] }
    const due = this.ledger.moveTo(next.right.tree)
    if (isLeft(due)) return { result: due, due: [] }
    this.list = next.right
    return { result: DONE, due: due.right }
  }
}
