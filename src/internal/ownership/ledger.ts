import { isLeft, left, right } from 'fp-ts/Either'
import type { Either } from 'fp-ts/Either'
import { rightVersion } from '../list/either'
import type { Item } from '../tree/item'
import { EMPTY, isLeaf, keyAt } from '../tree/node'
import type { Node } from '../tree/node'
import { isObject } from './counter'
import { Debts } from './debts'
import type { Debt } from './debts'
import type { Failure } from './model'
import { Movement, Tally } from './tally'
import type { Owned, Part, Resource } from './tally'

/** A step that is refused says why on the left, and changes nothing. */
export type Result<B> = Either<readonly Failure<unknown>[], B>

/** An item that is held outside any version. */
export interface Hold {
  /** Why it cannot go into the list, if it cannot. */
  readonly refusals: readonly Failure<never>[]
  /** Only to be called once. */
  readonly letGo: () => Debt[]
}

/** Works out what is due for disposal as an owner's versions come and go. It runs no effect. */
export class Ledger<A> {
  readonly debts = new Debts()
  private tree: Node<A> = EMPTY
  /** What the present version holds. */
  private readonly present: Tally<A>
  /** What the present version and all leases hold. */
  private readonly kept: Tally<A>
  /** Objects that have fallen due. Being weak, it does not grow with what has passed through. */
  private readonly disposed = new WeakSet()
  /** Handed back while a lease still holds them. */
  private readonly disowned: Record<Part, Set<unknown>> = {
    key: new Set(),
    value: new Set(),
    inside: new Set(),
  }

  constructor(owned: Owned<A>) {
    this.present = new Tally(owned)
    this.kept = new Tally(owned)
    for (const tally of [this.present, this.kept]) tally.hold(EMPTY, new Movement())
  }

  /** Makes `next` the present version, and gives what is due. */
  moveTo(next: Node<A>): Result<Debt[]> {
    const moved = this.swap(next)
    return isLeft(moved) ? moved : rightVersion(this.fallDue(moved.right.kept))
  }

  /** Makes `next` the present version, and gives the items whose owned parts left, in list order. */
  disownTo(next: Node<A>): Result<Item<A>[]> {
    const before = this.tree
    const moved = this.swap(next)
    if (isLeft(moved)) return moved
    for (const resource of moved.right.present.left) {
      if (this.kept.holds(resource)) this.disowned[resource.part].add(resource.identity)
    }
    return right(this.departed(before, []))
  }

  /** An item that was just `opened` starts a new life for any part that was disposed of before. */
  holdItem(key: string, value: A, opened = false): Hold {
    const entry = new Movement()
    this.kept.countItem(key, value, 1, entry)
    const resources = this.kept.resourcesOf(key, value)
    for (const resource of resources) {
      if (opened && isObject(resource.identity)) this.disposed.delete(resource.identity)
      this.takeOver(resource)
    }
    return {
      refusals: this.refusalsOf(entry.thrown, resources),
      letGo: () => {
        const exit = new Movement()
        this.kept.countItem(key, value, -1, exit)
        return this.fallDue(exit)
      },
    }
  }

  /** Keeps the present version until the function returned is called, which must be only once. */
  lease(): () => Debt[] {
    const { tree } = this
    this.kept.hold(tree, new Movement())
    return () => {
      const movement = new Movement()
      this.kept.drop(tree, movement)
      return this.fallDue(movement)
    }
  }

  private isDisposed({ identity }: Resource): boolean {
    return isObject(identity) && this.disposed.has(identity)
  }

  private refusalsOf(thrown: readonly unknown[], entered: readonly Resource[]): Failure<never>[] {
    if (thrown.length > 0) return [{ _tag: 'Threw', cause: thrown[0] }]
    return entered
      .filter((resource) => this.isDisposed(resource))
      .map(({ key }) => ({ _tag: 'AlreadyDisposed', key }))
  }

  private swap(next: Node<A>): Result<Record<'present' | 'kept', Movement>> {
    const kept = new Movement()
    this.kept.swap(this.tree, next, kept)
    const refusals = this.refusalsOf(kept.thrown, kept.entered)
    if (refusals.length > 0) {
      this.kept.swap(next, this.tree, new Movement())
      return left(refusals)
    }
    const present = new Movement()
    this.present.swap(this.tree, next, present)
    for (const resource of present.entered) this.takeOver(resource)
    this.tree = next
    return rightVersion({ present, kept })
  }

  private takeOver(resource: Resource): void {
    if (this.isDisposed(resource)) return
    this.debts.cancel(resource)
    this.disowned[resource.part].delete(resource.identity)
  }

  private fallDue(movement: Movement): Debt[] {
    const due: Debt[] = []
    for (const resource of movement.left) {
      const { part, identity } = resource
      if (this.isDisposed(resource) || this.disowned[part].delete(identity)) continue
      if (isObject(identity)) this.disposed.add(identity)
      due.push(this.debts.add(resource))
    }
    return due
  }

  private departed(node: Node<A>, items: Item<A>[]): Item<A>[] {
    if (this.present.has(node)) return items
    if (isLeaf(node)) {
      node.slots.forEach((value, i) => {
        const key = keyAt(node, i)
        if (this.present.resourcesOf(key, value).some((resource) => !this.present.holds(resource)))
          items.push([key, value])
      })
    } else {
      for (const child of node.slots) this.departed(child, items)
    }
    return items
  }
}
