/**
 * Gives a function that has `job` run soon, in the async context in which this was called. A callback of a promise
 * runs in the context that added it, whoever resolves the promise, so this needs nothing from Node.
 */
export const inThisContext = (job: () => void): (() => void) => {
  let wake: () => void
  const sleep = (): void => {
    void new Promise<void>((resolve) => (wake = resolve)).then(() => {
      sleep()
      job()
    })
  }
  sleep()
  return () => {
    wake()
  }
}
