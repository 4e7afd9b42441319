import type { Entry } from './entry'
import type { KeyTable } from './keyTable'
import { LinkedList } from './linkedList'

/** What `Room` asks the cache to do. Neither function may run a user's code. */
interface Actions<A> {
  readonly admit: (miss: Entry<A>) => void
  /** Starts to close the least recently used idle item, and gives it, if there is one. */
  readonly evict: () => Entry<A> | undefined
}

/** Holds a cache to its capacity, and decides which miss opens next. */
export class Room<A> {
  /** How many entries are opening, open or closing. */
  taken = 0
  /** The misses that have found neither room nor an item to evict, oldest first. */
  private readonly waiting = new LinkedList<Entry<A>>()
  /** The misses that have evicted an item, and wait for it to close. They get free room first. */
  private readonly evicting = new LinkedList<Entry<A>>()

  constructor(
    private readonly capacity: number,
    private readonly keys: KeyTable<A>,
    private readonly actions: Actions<A>,
  ) {}

  enqueue(miss: Entry<A>): void {
    this.waiting.push(miss.place)
    this.advance()
  }

  /** Puts a miss back that `advance` took out of the queue because its key was closing. */
  requeue(miss: Entry<A> | undefined): void {
    if (miss?.stage === 'queued' && !miss.place.list) this.waiting.unshift(miss.place)
  }

  /** The room goes to the miss that evicted the entry, so a slow close delays only its own miss. */
  free(entry: Entry<A>): void {
    const { successor } = entry
    // Otherwise one disposer that never ends would keep a chain of all later entries in memory.
    entry.successor = undefined
    this.taken--
    if (successor?.place.list === this.evicting) this.evicting.unshift(successor.place)
  }

  /** Serves the misses in order, for as long as there is room or an idle item. */
  advance(): void {
    for (;;) {
      const hasRoom = this.taken < this.capacity
      const miss = (hasRoom ? this.evicting.first : undefined) ?? this.waiting.first
      if (miss === undefined) return
      if (this.keys.at(miss.key).closing > 0) miss.place.unlink()
      else if (hasRoom) {
        miss.place.unlink()
        this.taken++
        this.actions.admit(miss)
      } else {
        const evicted = this.actions.evict()
        if (evicted === undefined) return
        evicted.successor = miss
        this.evicting.push(miss.place)
      }
    }
  }
}
