import { isLeft, left, right } from 'fp-ts/Either'
import { isObject } from '../check/arguments'
import { shortLivedRight } from '../list/shortLived'
import { collect } from '../tree/fold'
import type { Item } from '../tree/item'
import { EMPTY, type Node } from '../tree/node'
import { Arrivals } from './arrivals'
import { PendingDisposals, type PendingDisposal } from './pendingDisposals'
import type { Part, Resource } from './policy'
import { CountChanges, ReferenceCounts } from './referenceCounts'
import type { Result } from './steps'
import type { Failure, Policy } from './types'

/** Removes a reference, and gives the disposals that this queued. Call it exactly once. */
export type Release = () => PendingDisposal[]

/** A reference to one item, apart from any version. */
export interface ItemHold {
  /** Why the item must not be used: `select` threw, or a part was disposed of. Usually empty. */
  readonly failures: readonly Failure<never>[]
  /** It must be called even if there are `failures`. */
  readonly release: Release
}

const threwIn = ({ thrown }: CountChanges): Failure<never>[] | undefined =>
  thrown.length > 0 ? [{ _tag: 'Threw', cause: thrown[0] }] : undefined

const alreadyDisposed = ({ key }: Resource): Failure<never> => ({ _tag: 'AlreadyDisposed', key })

/**
 * Queues the disposal of each resource that loses its last reference. It runs no disposer. A method
 * that gives a `Left` has changed nothing. A resource enters only with the first version,
 * or through `holdItem`.
 */
export class ResourceTracker<A> {
  readonly pending = new PendingDisposals()
  /** Whether the policy owns any value of the first version, or anything inside one. */
  readonly startedWithValues: boolean
  /** What the present version holds. */
  private readonly present: ReferenceCounts<A>
  /** What the present version and all leases hold. */
  private readonly kept: ReferenceCounts<A>
  private readonly arrivals = new Arrivals()
  /** The objects whose disposal has been queued or has run. The set is weak, so it does not grow. */
  private readonly disposed = new WeakSet()
  /** Resources that were disowned while a lease held them. They are not disposed of when it ends. */
  private readonly disowned: Record<Part, Set<unknown>> = {
    key: new Set(),
    value: new Set(),
    inside: new Set(),
  }

  /** Throws if the policy's `select` throws on the first version. */
  constructor(
    policy: Policy<A, unknown>,
    private tree: Node<A> = EMPTY,
  ) {
    this.present = new ReferenceCounts(policy)
    this.kept = new ReferenceCounts(policy)
    const first = new CountChanges()
    this.present.hold(tree, first)
    if (first.thrown.length > 0) throw first.thrown[0]
    this.kept.hold(tree, new CountChanges())
    for (const leaf of first.leaves) this.arrivals.addLeaf(leaf)
    this.startedWithValues = first.gained.some(({ part }) => part !== 'key')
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
    for (const resource of moved.right.kept.lost) this.arrivals.delete(resource)
    return right(this.present.unheldItems(before))
  }

  /**
   * Adds a reference to each owned part of one item. A pool may hand out a disposed object again, so the
   * parts of an item that was just `opened` count as live.
   */
  holdItem(key: string, value: A, opened = false): ItemHold {
    const entry = new CountChanges()
    this.kept.countItem(key, value, 1, entry)
    for (const resource of entry.gained) this.arrivals.add(resource)
    const resources = this.kept.resourcesOf(key, value)
    for (const resource of resources) {
      if (opened && isObject(resource.identity)) this.disposed.delete(resource.identity)
      this.takeOver(resource)
    }
    return {
      failures:
        threwIn(entry) ?? resources.filter((one) => this.isDisposed(one)).map(alreadyDisposed),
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

  /** One failure for each key whose item has a resource that the owner does not hold. */
  private strangersIn({ gained, leaves }: CountChanges<A>): Failure<never>[] {
    const strangers = gained.filter(
      (one) => !this.kept.holds(one) || this.disowned[one.part].has(one.identity),
    )
    for (const leaf of leaves) {
      if (!this.arrivals.hasLeaf(leaf)) continue
      const resources = collect(leaf, (key, value) => this.present.resourcesOf(key, value)).flat()
      for (const one of resources) if (this.arrivals.isNewerThan(one, leaf)) strangers.push(one)
    }
    if (strangers.length === 0) return []
    const failures = new Map<string, Failure<never>>()
    for (const one of strangers) {
      if (this.isDisposed(one)) failures.set(one.key, alreadyDisposed(one))
      else if (!failures.has(one.key)) failures.set(one.key, { _tag: 'NotAdopted', key: one.key })
    }
    return [...failures.values()]
  }

  private swap(next: Node<A>): Result<Record<'present' | 'kept', CountChanges>> {
    const present = new CountChanges<A>()
    this.present.swap(this.tree, next, present)
    const failures = threwIn(present) ?? this.strangersIn(present)
    if (failures.length > 0) {
      this.present.swap(next, this.tree, new CountChanges())
      return left(failures)
    }
    for (const leaf of present.leaves) this.arrivals.addLeaf(leaf)
    const kept = new CountChanges()
    this.kept.swap(this.tree, next, kept)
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
      this.arrivals.delete(resource)
      if (this.isDisposed(resource) || this.disowned[part].delete(identity)) continue
      if (isObject(identity)) this.disposed.add(identity)
      queued.push(this.pending.add(resource))
    }
    return queued
  }
}
