import { isLeft, left, right } from 'fp-ts/Either'
import { isNone, none, some, type Option } from 'fp-ts/Option'
import { checkFunction, checkString } from '../check/arguments'
import { unwrap } from '../check/lists'
import type { List, SortedList, UnsortedList } from '../list/list'
import { shortLivedRight } from '../list/shortLived'
import type { AnyList, ListKind } from '../list/types'
import * as sorted from '../sortedList/search'
import type { Item } from '../tree/item'
import { EMPTY } from '../tree/node'
import * as unsorted from '../unsortedList/search'
import type { Outcome } from './disposer'
import { claimValues } from './firstLists'
import { forgotten, LeaseState } from './leases'
import type { PendingDisposal } from './pendingDisposals'
import { ownsAny } from './policy'
import { ResourceTracker } from './resourceTracker'
import { salvageItems } from './salvageItems'
import type { Result } from './steps'
import type { Failure, Policy } from './types'

export type Edit<A> = (list: AnyList<A>) => AnyList<A>
export type Add<A> = (key: string, value: A) => Edit<A>
export type AddMany<A> = (items: readonly Item<A>[]) => Edit<A>

export const failed = (failures: readonly Failure<unknown>[]): Outcome<never> => ({
  result: left(failures),
  disposals: [],
})

export const closed = (): Outcome<never> => failed([{ _tag: 'Closed' }])

/** Made once, since fp-ts's `right` may be pretenured: see "Pretenuring" in docs/design.md. */
const DONE = /*#__PURE__*/ right(undefined)

const succeeded = <B>(value: B, disposals: readonly PendingDisposal[] = []): Outcome<B> => ({
  result: right(value),
  disposals,
})

/**
 * An owner without its effects. Each method makes its whole change at once, and only queues disposals.
 * So calls that overlap, and disposers that call their owner, never see half a change.
 */
export class OwnerState<A> {
  readonly tracker: ResourceTracker<A>
  isClosed = false
  private readonly leases = new Set<LeaseState>()

  /** Throws if the policy's `select` throws, or if the policy has owned the list's values before. */
  constructor(
    readonly name: string,
    private readonly policy: Policy<A, unknown>,
    public list: List<ListKind, A>,
    caller: string,
  ) {
    this.tracker = new ResourceTracker(policy, list.tree)
    if (this.tracker.startedWithValues) claimValues(policy, list.tree, caller)
  }

  modify(f: Edit<A>): Outcome<void> {
    const next = this.tryEdit('modify', f)
    return this.isClosed ? closed() : this.commit(next)
  }

  adopt(key: string, value: A, add: Add<A>): Outcome<void> {
    return this.takeOver([[key, value]], () => this.tryAdd('adopt', [key, value], add))
  }

  adoptMany(source: Iterable<Item<A>>, add: AddMany<A>): Outcome<void> {
    const caller = `${this.name}.adoptMany`
    const { items, error } = salvageItems(source, caller)
    return this.takeOver(
      items,
      () =>
        this.tryEdit('adoptMany', (list) => {
          const edit = checkFunction(add, caller, 'add')(items.slice())
          return checkFunction(edit, caller, 'the result of add')(list)
        }),
      error,
    )
  }

  disown(f: Edit<A>): Outcome<Item<A>[]> {
    const next = this.tryEdit('disown', f)
    if (this.isClosed) return closed()
    if (isLeft(next)) return { result: next, disposals: [] }
    const result = this.tracker.disownTo(next.right.tree)
    if (!isLeft(result)) this.list = next.right
    return { result, disposals: [] }
  }

  retain(): Outcome<LeaseState> {
    if (this.isClosed) return closed()
    return succeeded(new LeaseState({ list: this.list }, this.tracker.holdVersion(), this.leases))
  }

  retainAt(wanted: string): Outcome<Option<LeaseState>> {
    if (this.isClosed) return closed()
    try {
      const found = this.find(wanted)
      return succeeded(isNone(found) ? none : some(this.leaseItem(found.value)))
    } catch (cause) {
      return failed([{ _tag: 'Threw', cause }])
    }
  }

  /** Leases an item that the owner holds, and applies `add` to it. If that fails, the lease ends. */
  leaseAndAdd(item: Item<A>, add: Add<A>): Outcome<LeaseState> {
    const lease = this.leaseItem(item)
    const next = this.tryAdd('acquire', item, add)
    const { result, disposals } = this.isClosed ? closed() : this.commit(next)
    if (isLeft(result)) return { result, disposals: lease.end().disposals }
    return succeeded(lease, disposals)
  }

  close(): Outcome<void> {
    this.isClosed = true
    return this.commit(right(this.list.withTree<A>(EMPTY)))
  }

  /** The failures with which a scope ends if its leases were not released. */
  forgottenLeases(): Failure<never>[] {
    return ownsAny(this.policy) ? forgotten(this.leases) : []
  }

  /** Throws if the list's comparator throws. */
  find(key: string): Option<Item<A>> {
    const { list } = this
    return list.kind === 'Sorted'
      ? sorted.lookupWithKey(list as SortedList<A>, key)
      : unsorted.lookupWithKey(list as UnsortedList<A>, key)
  }

  /** Holds the items during one change. Whatever happens, those that end up in no list or lease are disposed of. */
  private takeOver(
    items: readonly Item<A>[],
    edit: () => Result<List<ListKind, A>>,
    misuse?: Failure<never>,
  ): Outcome<void> {
    const holds = items.map(([key, value]) => this.tracker.holdItem(key, value))
    const refusals = holds.flatMap(({ failures }) => failures).concat(misuse ?? [])
    const next = refusals.length > 0 ? left(refusals) : edit()
    const { result, disposals } = this.isClosed
      ? failed(this.tooLate(items).concat(refusals))
      : this.commit(next)
    const declined = holds.reverse().flatMap(({ release }) => release())
    // A key that is not a string must not reach the key's disposer.
    for (const [key] of items)
      if (typeof key !== 'string') this.tracker.pending.cancel({ part: 'key', key, identity: key })
    return { result, disposals: declined.concat(disposals) }
  }

  private tooLate(items: readonly Item<A>[]): Failure<never>[] {
    return ownsAny(this.policy) && items.length > 0
      ? items.map(([key]) => ({ _tag: 'ArrivedAfterClose', key }))
      : [{ _tag: 'Closed' }]
  }

  private leaseItem([key, value]: Item<A>): LeaseState {
    return new LeaseState({ key, value }, this.tracker.holdItem(key, value).release, this.leases)
  }

  /** Computes the next version. Callers check `isClosed` afterwards, since `f` may close the owner. */
  private tryEdit(method: string, f: Edit<A>): Result<List<ListKind, A>> {
    const { list } = this
    if (this.isClosed) return right(list)
    try {
      const caller = `${this.name}.${method}`
      const edited = checkFunction(f, caller, 'f')(list)
      const next = unwrap(list.kind, edited, caller, "the function's result")
      // `next` predates the inner change, and may hold resources that the inner change disposed of.
      if (this.list !== list)
        throw new TypeError(`${caller}: the function must not change its own owner`)
      return shortLivedRight(next)
    } catch (cause) {
      return left([{ _tag: 'Threw', cause }])
    }
  }

  private tryAdd(method: string, [key, value]: Item<A>, add: Add<A>): Result<List<ListKind, A>> {
    const caller = `${this.name}.${method}`
    return this.tryEdit(method, (list) => {
      const edit = checkFunction(add, caller, 'add')(checkString(key, caller), value)
      return checkFunction(edit, caller, 'the result of add')(list)
    })
  }

  private commit(next: Result<List<ListKind, A>>): Outcome<void> {
    if (isLeft(next)) return { result: next, disposals: [] }
    const queued = this.tracker.moveTo(next.right.tree)
    if (isLeft(queued)) return { result: queued, disposals: [] }
    this.list = next.right
    return { result: DONE, disposals: queued.right }
  }
}
