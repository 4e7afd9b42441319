import { now, startTimer, stopTimer } from './host'
import type { Timer } from './host'
import { LinkedList } from './linkedList'
import type { Link } from './linkedList'

/**
 * A list whose values expire a fixed time after they are pushed. The first value is always the next to
 * expire, so one timer serves them all.
 */
export class ExpiringList<T> extends LinkedList<T> {
  private timer: Timer | undefined = undefined

  /** `onExpired` must remove the value from the list. With `Infinity`, the clock is never read. */
  constructor(
    private readonly millis: number,
    private readonly onExpired: (value: T) => void,
    private readonly keepsProcessAlive: boolean,
  ) {
    super()
  }

  override push(link: Link<T>): void {
    super.push(link)
    if (this.millis === Infinity) return
    link.deadline = now() + this.millis
    this.schedule()
  }

  /** A timer that does not keep the process alive is left running, so that a hit need not start one. */
  override remove(link: Link<T>): void {
    super.remove(link)
    if (this.keepsProcessAlive && this.size === 0) this.stop()
  }

  /** True if the link is in this list and its time is up. A busy process runs timers late. */
  isOverdue(link: Link<T>): boolean {
    return this.millis !== Infinity && link.list === this && link.deadline <= now()
  }

  stop(): void {
    stopTimer(this.timer)
    this.timer = undefined
  }

  private schedule(): void {
    if (this.timer !== undefined || this.head === undefined) return
    this.timer = startTimer(this.expire, this.head.deadline - now())
    if (!this.keepsProcessAlive) this.timer.unref?.()
  }

  private readonly expire = (): void => {
    const time = now()
    while (this.head && this.head.deadline <= time) this.onExpired(this.head.value)
    this.stop()
    this.schedule()
  }
}
