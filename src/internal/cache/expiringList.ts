import { HomeContext } from './homeContext'
import { now, Timer } from './host'
import { LinkedList, type Link } from './linkedList'

/**
 * A list whose values expire a fixed time after they are pushed. The first value is always the next to
 * expire, so one timer serves them all. The timer runs in the async context that made the list.
 */
export class ExpiringList<T> extends LinkedList<T> {
  private timer: Timer | undefined = undefined
  /** Whether an overdue timer has been left running. */
  private hasSpareTimer = false
  /** Whether the timer still has the context of the call that started it. Then it must not be left running. */
  private isTimerFromCall = false
  private readonly home: HomeContext | undefined

  /** `onExpired` must remove the value from the list. With `Infinity`, the clock is never read. */
  constructor(
    private readonly millis: number,
    private readonly onExpired: (value: T) => void,
    private readonly keepsProcessAlive: boolean,
  ) {
    super()
    if (millis === Infinity) return
    this.home = new HomeContext(() => {
      if (this.timer !== undefined) this.restart()
    })
  }

  override push(link: Link<T>): void {
    super.push(link)
    if (this.millis === Infinity) return
    link.deadline = now() + this.millis
    if (this.timer === undefined) this.restartFromCall()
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

  /** Replaces a timer that may never fire. */
  checkTimer(): void {
    if (this.timer === undefined) return
    const time = now()
    if (this.timer.hasLostItsClock(time)) {
      for (let link = this.head; link; link = link.next)
        link.deadline = Math.min(link.deadline, time + this.millis)
    } else if (!this.timer.isOverdue(time)) return
    else if (!this.hasSpareTimer && !this.isTimerFromCall) {
      // The process may only be busy. If each call cancelled the timer that is due, it might never fire.
      this.hasSpareTimer = true
      this.timer = undefined
    }
    this.restartFromCall()
  }

  close(): void {
    this.stop()
    this.home?.close()
  }

  private stop(): void {
    this.timer?.stop()
    this.timer = undefined
  }

  private restart(): void {
    this.stop()
    this.isTimerFromCall = false
    if (this.head) this.timer = new Timer(this.expire, this.head.deadline, this.keepsProcessAlive)
  }

  /**
   * A timer keeps the context that started it, here a caller's. It is started at once all the same, since a test
   * may advance its fake clock before any promise settles. A moment later, another takes its place.
   */
  private restartFromCall(): void {
    this.restart()
    this.isTimerFromCall = true
    this.home?.runSoon()
  }

  private readonly expire = (): void => {
    const time = now()
    this.hasSpareTimer = false
    while (this.head && this.head.deadline <= time) this.onExpired(this.head.value)
    this.restart()
  }
}
