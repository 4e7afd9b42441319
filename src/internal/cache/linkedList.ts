/** A value's place in at most one list at a time. */
export class Link<T> {
  list: LinkedList<T> | undefined = undefined
  previous: Link<T> | undefined = undefined
  next: Link<T> | undefined = undefined
  /** When the value expires, while it is in an `ExpiringList`. */
  deadline = Infinity

  constructor(readonly value: T) {}

  unlink(): void {
    this.list?.remove(this)
  }
}

/**
 * A doubly linked list. A Set keeps an order too, but V8 slows down when one member of a large Set is
 * deleted and added again and again.
 */
export class LinkedList<T> {
  size = 0
  protected head: Link<T> | undefined = undefined
  private tail: Link<T> | undefined = undefined

  get first(): T | undefined {
    return this.head?.value
  }

  /** Moves a link to the end, from whichever list it is in. */
  push(link: Link<T>): void {
    link.unlink()
    this.insert(link, this.tail, undefined)
  }

  /** Moves a link to the start, from whichever list it is in. */
  unshift(link: Link<T>): void {
    link.unlink()
    this.insert(link, undefined, this.head)
  }

  remove(link: Link<T>): void {
    this.connect(link.previous, link.next)
    link.list = link.previous = link.next = undefined
    this.size--
  }

  toArray(): T[] {
    const values: T[] = []
    for (let link = this.head; link; link = link.next) values.push(link.value)
    return values
  }

  private insert(link: Link<T>, previous: Link<T> | undefined, next: Link<T> | undefined): void {
    this.connect(previous, link)
    this.connect(link, next)
    link.list = this
    this.size++
  }

  private connect(previous: Link<T> | undefined, next: Link<T> | undefined): void {
    if (previous) previous.next = next
    else this.head = next
    if (next) next.previous = previous
    else this.tail = previous
  }
}
