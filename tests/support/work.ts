import { KeyIndex } from '../../src/internal/keyIndex/keyIndex'

/** Calls `count` before each call of a method, until the function that it gives is called. */
const watch = (owner: object, name: string, count: (self: unknown[], first: unknown) => void) => {
  const real = Reflect.get(owner, name) as (...given: unknown[]) => unknown
  Reflect.set(owner, name, function (this: unknown[], ...given: unknown[]) {
    count(this, given[0])
    return real.apply(this, given)
  })
  return () => Reflect.set(owner, name, real)
}

/**
 * Counts the items that a program scans and hashes. It does not trust the list's own count: a scan calls
 * `indexOf` on each leaf, and a batch's pass asks a `Map` about each item.
 */
export const workOf = (program: () => unknown) => {
  const work = { scanned: 0, indexed: 0 }
  const stops = [
    watch(Array.prototype, 'indexOf', (array) => (work.scanned += array.length)),
    watch(Map.prototype, 'get', () => work.scanned++),
    watch(KeyIndex, 'hashOf', () => work.indexed++),
  ]
  try {
    program()
  } finally {
    for (const stop of stops) stop()
  }
  return work
}
