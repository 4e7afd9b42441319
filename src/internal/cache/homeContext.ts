/**
 * Runs a job in the async context in which this was made. A callback of a promise runs in the context that
 * added it, whoever resolves the promise, so this needs nothing from Node.
 */
export class HomeContext {
  private wake!: () => void
  private isClosed = false

  constructor(private readonly job: () => void) {
    this.sleep()
  }

  runSoon(): void {
    this.wake()
  }

  /** Settles the promise that waits for the next job, which a leak detector would report. */
  close(): void {
    this.isClosed = true
    this.wake()
  }

  private sleep(): void {
    void new Promise<void>((resolve) => (this.wake = resolve)).then(() => {
      if (this.isClosed) return
      this.sleep()
      this.job()
    })
  }
}
