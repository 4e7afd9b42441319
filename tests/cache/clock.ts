// A fake clock that needs nothing of Jest, so that the mutation runner can use it.

interface FakeTimer {
  readonly at: number
  readonly callback: () => void
  keepsAlive: boolean
  readonly unref: () => void
}

/** Lets every promise settle that can. Tests await only this, so a call that never ends cannot hang them. */
export const settle = () => new Promise((resolve) => setImmediate(resolve))

export class Clock {
  now = 1000
  started = 0
  reads = 0
  readonly timers = new Set<FakeTimer>()

  get keepsAlive() {
    return [...this.timers].some((timer) => timer.keepsAlive)
  }

  /** Like Node's, it fires after 1 ms if the delay is out of range. */
  readonly setTimeout = (callback: () => void, millis: number) => {
    const timer: FakeTimer = {
      at: this.now + (millis >= 1 && millis < 2 ** 31 ? millis : 1),
      callback,
      keepsAlive: true,
      unref: () => (timer.keepsAlive = false),
    }
    this.started++
    this.timers.add(timer)
    return timer
  }

  readonly clearTimeout = (timer: FakeTimer) => this.timers.delete(timer)

  async advance(millis: number) {
    const end = this.now + millis
    for (let fired = 0; ; fired++) {
      const next = [...this.timers].sort((a, b) => a.at - b.at).at(0)
      if (!next || next.at > end) break
      if (fired === 50) throw new Error('the timers fire too often')
      this.timers.delete(next)
      this.now = Math.max(this.now, next.at)
      next.callback()
    }
    this.now = end
    await settle()
  }
}

export const withClock = async (body: (clock: Clock) => Promise<void>) => {
  const clock = new Clock()
  const real = { setTimeout, clearTimeout }
  Object.assign(globalThis, { setTimeout: clock.setTimeout, clearTimeout: clock.clearTimeout })
  Object.defineProperty(performance, 'now', {
    value: () => {
      clock.reads++
      return clock.now
    },
    configurable: true,
    writable: true,
  })
  try {
    await body(clock)
  } finally {
    Object.assign(globalThis, real)
    Reflect.deleteProperty(performance, 'now')
  }
}
