/** From this length on, reading a key costs far more than looking it up. */
const LONG = 1000

/** The most code units of keys to remember at once. */
const MOST_UNITS = 2 ** 22

/**
 * Remembers what `f` gives for long keys, until the current job ends. Every search near a long key compares
 * with it, so otherwise many short edits would each cost its length.
 */
export const rememberingLongKeys = <T>(f: (key: string) => T): ((key: string) => T) => {
  const results = new Map<string, T>()
  let units = 0
  const forget = (): void => {
    results.clear()
    units = 0
  }
  return (key) => {
    if (key.length < LONG) return f(key)
    if (results.has(key)) return results.get(key) as T
    const result = f(key)
    if (units === 0) void Promise.resolve().then(forget)
    else if (units > MOST_UNITS) forget()
    units += key.length
    results.set(key, result)
    return result
  }
}
