import { isLeft, left, right } from 'fp-ts/Either'
import { shortLivedRight } from '../list/either'
import type { Item } from '../tree/item'
import { EMPTY } from '../tree/node'
import type { Node } from '../tree/node'
import { isObject } from './counters'
import type { Failure, Policy } from './model'
import { PendingDisposals } from './pendingDisposals'
import type { PendingDisposal } from './pendingDisposals'
import type { Part, Resource } from './policy'
import { CountChanges, ReferenceCounts } from './referenceCounts'
import type { Result } from './steps'

/** Removes a reference, and gives the disposals that this queued. Call it exactly once. */
export type Release = () => PendingDisposal[]

/** A reference to one item, apart from any version. */
export interface ItemHold {
  /** Why the item must not be used: `select` threw, or a part was disposed of. Usually empty. */
  readonly failures: readonly Failure<never>[]
  /** It must be called even if there are `failures`. */
  readonly release: Release
}

/**
 * Queues the disposal of each resource that loses its last reference. It runs no disposer. A method
 * that gives a `Left` has changed nothing. `holdItem` also works if no version is ever set.
 */
export class ResourceTracker<A> {
  readonly pending = new PendingDisposals()
  private tree: Node<A> = EMPTY
  /** What the present version holds. */
  private readonly present: ReferenceCounts<A>
  /** What the present version and all leases hold. */
  private readonly kept: ReferenceCounts<A>
  /** The objects whose disposal has been queued or has run. The set is weak, so it does not grow. */
  private readonly disposed = new WeakSet()
  /** Resources that were disowned while a lease held them. They are not disposed of when it ends. */
  private readonly disowned: Record<Part, Set<unknown>> = {
    key: new Set(),
    value: new Set(),
    inside: new Set(),
  }

  constructor(policy: Policy<A, unknown>) {
    this.present = new ReferenceCounts(policy)
    this.kept = new ReferenceCounts(policy)
    for (const counts of [this.present, this.kept]) counts.hold(EMPTY, new CountChanges())
  }

  /** Makes `next` the present version, and gives the disposals that this queued. */
  moveTo(next: Node<A>): Result<PendingDisposal[]> {
    const moved = this.swap(next)
    return isLeft(moved) ? moved : shortLivedRight(this.queueDisposals(moved.right.kept))
  }

  /** Makes `next` the present version, and gives the items whose owned parts left, in list order. */
  disownTo(next: Node<A>): Result<Item<A>[]> {
    const before = this.tree
    const moved = this.swap(next)
    if (isLeft(moved)) return moved
    for (const resource of moved.right.present.lost) {
      if (this.kept.holds(resource)) this.disowned[resource.part].add(resource.identity)
    }
    return right(this.present.unheldItems(before))
  }

  /**
   * Adds a reference to each owned part of one item. A pool may hand out a disposed object again, so the
   * parts of an item that was just `opened` count as live.
   */
  holdItem(key: string, value: A, opened = false): ItemHold {
    const entry = new CountChanges()
    this.kept.countItem(key, value, 1, entry)
    const resources = this.kept.resourcesOf(key, value)
    for (const resource of resources) {
      if (opened && isObject(resource.identity)) this.disposed.delete(resource.identity)
      this.takeOver(resource)
    }
    return {
      failures: this.reasonsToRefuse(entry.thrown, resources),
      release: () => {
        const exit = new CountChanges()
        this.kept.countItem(key, value, -1, exit)
        return this.queueDisposals(exit)
      },
    }
  }

  /** Adds a reference to the present version. */
  holdVersion(): Release {
    const { tree } = this
    this.kept.hold(tree, new CountChanges())
    return () => {
      const changes = new CountChanges()
      this.kept.drop(tree, changes)
      return this.queueDisposals(changes)
    }
  }

  private isDisposed({ identity }: Resource): boolean {
    return isObject(identity) && this.disposed.has(identity)
  }

  private reasonsToRefuse(
    thrown: readonly unknown[],
    gained: readonly Resource[],
  ): Failure<never>[] {
    if (thrown.length > 0) return [{ _tag: 'Threw', cause: thrown[0] }]
    return gained
      .filter((resource) => this.isDisposed(resource))
      .map(({ key }) => ({ _tag: 'AlreadyDisposed', key }))
  }

  private swap(next: Node<A>): Result<Record<'present' | 'kept', CountChanges>> {
    const kept = new CountChanges()
    this.kept.swap(this.tree, next, kept)
    const failures = this.reasonsToRefuse(kept.thrown, kept.gained)
    if (failures.length > 0) {
      this.kept.swap(next, this.tree, new CountChanges())
      return left(failures)
    }
    const present = new CountChanges()
    this.present.swap(this.tree, next, present)
    for (const resource of present.gained) this.takeOver(resource)
    this.tree = next
    return shortLivedRight({ present, kept })
  }

  /** Owns a resource again that was disowned, or whose disposal is still queued. */
  private takeOver(resource: Resource): void {
    if (this.isDisposed(resource)) return
    this.pending.cancel(resource)
    this.disowned[resource.part].delete(resource.identity)
  }

  private queueDisposals(changes: CountChanges): PendingDisposal[] {
    const queued: PendingDisposal[] = []
    for (const resource of changes.lost) {
      const { part, identity } = resource
      if (this.isDisposed(resource) || this.disowned[part].delete(identity)) continue
      if (isObject(identity)) this.disposed.add(identity)
      queued.push(this.pending.add(resource))
    }
    return queued
  }
}
