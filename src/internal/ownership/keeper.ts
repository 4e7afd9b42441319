import { isLeft, left, right } from 'fp-ts/Either'
import type { Either } from 'fp-ts/Either'
import { isSome } from 'fp-ts/Option'
import { checkString, open } from '../list/guard'
import type { List } from '../list/list'
import type { AnyList, ListKind } from '../list/types'
import type { Item } from '../tree/item'
import { EMPTY } from '../tree/node'
import { Ledger } from './ledger'
import type { Disposal, Failure, Policy } from './model'
import type { Part, Resource } from './tally'

type Result<B> = Either<readonly Failure<never>[], B>

/** What a call on an owner comes to: its own result, and the disposals that are now due. */
export interface Outcome<A, B> {
  readonly result: Result<B>
  readonly due: readonly Resource<A>[]
}

export type Edit<A> = (list: AnyList<A>) => AnyList<A>

/** In the order of their disposal. */
const PARTS: readonly Part[] = ['value', 'key']

const closed = (): Outcome<never, never> => ({ result: left([{ _tag: 'Closed' }]), due: [] })

const done = <A>(due: readonly Resource<A>[]): Outcome<A, void> => ({
  result: right(undefined),
  due,
})

const alreadyDisposed = (resources: readonly Resource<unknown>[]): Outcome<never, never> => ({
  result: left(resources.map(({ key }) => ({ _tag: 'AlreadyDisposed', key }))),
  due: [],
})

/**
 * An owner without its effects. Each call takes effect at once and in full, before any disposer
 * runs, so disposers that call their owner and calls that overlap always see a settled state.
 */
export class Keeper<A> {
  readonly ledger: Ledger<A>
  private isClosed = false

  constructor(
    private readonly name: string,
    readonly policy: Policy<A, Disposal>,
    public list: List<ListKind, A>,
  ) {
    this.ledger = new Ledger(PARTS.filter((part) => isSome<unknown>(policy[part])))
    this.ledger.moveTo(list.tree)
  }

  modify(f: Edit<A>): Outcome<A, void> {
    const next = this.attempt('modify', f)
    return this.isClosed ? closed() : this.commit(next)
  }

  adopt(key: string, value: A, add: (key: string, value: A) => Edit<A>): Outcome<A, void> {
    const next = this.attempt('adopt', (list) =>
      add(checkString(key, `${this.name}.adopt`), value)(list),
    )
    if (this.isClosed) return closed()
    const resource: Resource<A> = { part: 'value', key, value }
    const letGo = this.ledger.holdItem(key, value)
    const { result, due } = this.ledger.isDisposed(resource)
      ? alreadyDisposed([resource])
      : this.commit(next)
    const declined = letGo().filter(({ part }) => part === 'value' || typeof key === 'string')
    return { result, due: declined.concat(due) }
  }

  disown(f: Edit<A>): Outcome<A, Item<A>[]> {
    const next = this.attempt('disown', f)
    if (this.isClosed) return closed()
    if (isLeft(next)) return { result: next, due: [] }
    const items = this.ledger.disownTo(next.right.tree)
    if (isLeft(items)) return alreadyDisposed(items.left)
    this.list = next.right
    return { result: items, due: [] }
  }

  /** Gives the present version, and the step that releases it. */
  retain(): Outcome<A, readonly [List<ListKind, A>, () => Outcome<A, void>]> {
    if (this.isClosed) return closed()
    let end: (() => Resource<A>[]) | undefined = this.ledger.lease()
    const release = (): Outcome<A, void> => {
      const due = end?.() ?? []
      end = undefined
      return done(due)
    }
    return { result: right([this.list, release]), due: [] }
  }

  close(): Outcome<A, void> {
    this.isClosed = true
    return this.commit(right(this.list.withTree<A>(EMPTY)))
  }

  /** Callers look at `isClosed` afterwards, since `f` may itself have closed the owner. */
  private attempt(method: string, f: Edit<A>): Result<List<ListKind, A>> {
    const { list } = this
    if (this.isClosed) return right(list)
    try {
      const caller = `${this.name}.${method}`
      const next = open(list.kind, f(list), caller, "the function's result")
      // Going on would undo the inner change, and bring back what it disposed of.
      if (this.list !== list)
        throw new TypeError(`${caller}: the function must not change its own owner`)
      return right(next)
    } catch (cause) {
      return left([{ _tag: 'Threw', cause }])
    }
  }

  private commit(next: Result<List<ListKind, A>>): Outcome<A, void> {
    if (isLeft(next)) return { result: next, due: [] }
    const due = this.ledger.moveTo(next.right.tree)
    if (isLeft(due)) return alreadyDisposed(due.left)
    this.list = next.right
    return done(due.right)
  }
}
