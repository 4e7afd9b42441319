import { sameCollation, type Collation } from '../collation/collation'
import { insertAfterEquals } from '../sortedTree/edit'
import { runOf } from '../sortedTree/search'
import { Cursor } from '../tree/cursor'
import { EMPTY, type Node } from '../tree/node'

/** A disposal or an open that has not finished. Few are waited for, so the promise is made on demand. */
export class Pending {
  private promise: Promise<void> | undefined
  private resolve: (() => void) | undefined

  constructor(readonly key: string) {}

  /** Call it only before `wake`. */
  wait(): Promise<void> {
    return (this.promise ??= new Promise((resolve) => (this.resolve = resolve)))
  }

  wake(): void {
    this.resolve?.()
  }
}

/** The entries with equal keys, oldest first. All those before `next` have been deleted. */
interface Queue<T> {
  readonly entries: T[]
  next: number
}

/**
 * Pending work, found by key in a list's own order. Only `oldest` compares keys. So an owner that never
 * acquires sorts nothing, and a comparator that throws cannot make `add` or `delete` fail.
 */
export class PendingByKey<T extends Pending> {
  private readonly all = new Set<T>()
  private unindexed = new Set<T>()
  private index: Node<Queue<T>> = EMPTY
  /** Counts deleted entries too. When they are more than half, the index is dropped. */
  private indexed = 0
  private collation: Collation | undefined

  add(entry: T): void {
    this.all.add(entry)
    this.unindexed.add(entry)
  }

  delete(entry: T): void {
    this.all.delete(entry)
    this.unindexed.delete(entry)
    if (this.indexed > this.all.size * 2) this.dropIndex()
  }

  /** The first entry to have been added under this key. It costs O(log n), amortised. */
  oldest(key: string, collation: Collation): T | undefined {
    if (this.all.size === 0) return undefined
    if (this.collation && !sameCollation(collation, this.collation)) this.dropIndex()
    this.collation = collation
    for (const entry of this.unindexed) {
      const queue = this.queueOf(entry.key, collation)
      if (queue) queue.entries.push(entry)
      else
        this.index = insertAfterEquals(
          this.index,
          entry.key,
          { entries: [entry], next: 0 },
          collation,
        )
      this.indexed++
      this.unindexed.delete(entry)
    }
    const queue = this.queueOf(key, collation)
    if (queue === undefined) return undefined
    const { entries } = queue
    while (queue.next < entries.length && !this.all.has(entries[queue.next])) queue.next++
    return entries.at(queue.next)
  }

  private queueOf(key: string, collation: Collation): Queue<T> | undefined {
    return new Cursor(this.index).items(...runOf(this.index, key, collation)).at(0)?.[1]
  }

  private dropIndex(): void {
    this.index = EMPTY
    this.indexed = 0
    this.unindexed = new Set(this.all)
  }
}
