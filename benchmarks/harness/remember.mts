export const once = <T,>(make: () => T): (() => T) => {
  let made: T | undefined
  return () => (made ??= make())
}

export type Latest<T> = (key: unknown, make: () => T) => T

/** Remembers the result for the latest key only, and lets go of it before it makes the next. */
export const latest = <T,>(): Latest<T> => {
  const memory = new Map<unknown, T>()
  return (key, make) => {
    if (!memory.has(key)) {
      memory.clear()
      memory.set(key, make())
    }
    return memory.get(key) as T
  }
}
