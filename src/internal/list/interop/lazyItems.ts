import type { Item } from '../../tree/item'

/*
 * Deep equality, in Node and lodash alike, compares own enumerable properties. A list hides its tree,
 * whose shape depends on its history, and shows an array of its items instead. Every edit makes such an
 * array, so it is a proxy that holds only its list, and fills itself when it is first used. An own getter
 * would cost ten times as much to define.
 *
 * React's development build reads the length and the first items of each changed prop. Those reads do not
 * fill a long array. Its target is then the list, its first items and a note of its size, which is what
 * Node prints if a comparison fails on the lengths.
 */
type Target = unknown[]

interface Source extends Iterable<Item<unknown>> {
  readonly size: number
}

const SOURCE = /*#__PURE__*/ Symbol('source')

/** As many items as React reads. */
const PREVIEW = 100

/** The lists of the arrays that have been filled. */
const SOURCES = /*#__PURE__*/ new WeakMap<Target, unknown>()

/** Frozen, because a deep merge such as lodash's `defaultsDeep` writes into the arrays that it finds. */
const addItems = (target: Target, list: Source, known: readonly unknown[], most: number): void => {
  let count = 0
  for (const item of list) {
    target.push(known[count] ?? Object.freeze(item))
    if (++count === most) break
  }
}

const filled = (target: Target): Target => {
  if (SOURCES.has(target)) return target
  const [list, ...preview] = target.splice(0) as [Source, ...unknown[]]
  SOURCES.set(target, list)
  addItems(target, list, preview.slice(0, PREVIEW), Infinity)
  return Object.freeze(target) as Target
}

/** Whether the array is long and not yet filled. If so, its target now has the first items. */
const hasPreview = (target: Target): boolean => {
  const list = target[0] as Source
  if (SOURCES.has(target) || list.size <= PREVIEW) return false
  if (target.length === 1) {
    addItems(target, list, [], PREVIEW)
    target.push(`… ${list.size} items in all`)
  }
  return true
}

const get = (target: Target, name: string | symbol): unknown => {
  if (name === SOURCE) return SOURCES.get(target) ?? target[0]
  if (hasPreview(target)) {
    if (name === 'length') return (target[0] as Source).size
    if (name === Symbol.toStringTag) return undefined
    if (typeof name === 'string' && /^[1-9]?\d$/.test(name)) return target[Number(name) + 1]
  }
  return Reflect.get(filled(target), name)
}

const HANDLER: ProxyHandler<Target> = {
  get,
  has: (target, name) => name !== '$$typeof' && Reflect.has(filled(target), name),
  ownKeys: (target) => Reflect.ownKeys(filled(target)),
  getOwnPropertyDescriptor: (target, name) =>
    Reflect.getOwnPropertyDescriptor(filled(target), name),
  defineProperty: (target, name, descriptor) =>
    Reflect.defineProperty(filled(target), name, descriptor),
  deleteProperty: (target, name) => Reflect.deleteProperty(filled(target), name),
  setPrototypeOf: (target, prototype) => Reflect.setPrototypeOf(filled(target), prototype),
  preventExtensions: (target) => Reflect.preventExtensions(filled(target)),
}

/** A rest parameter, since V8 would pretenure the literal `[list]`: see "Pretenuring" in docs/design.md. */
export const lazyItems = <A>(...target: [list: Source & Iterable<Item<A>>]): readonly Item<A>[] =>
  new Proxy<Target>(target, HANDLER) as Item<A>[]

/** The list that `lazyItems` made these for; `undefined` for a copy of them. */
export const sourceOf = (items: readonly unknown[]): unknown =>
  (items as { [SOURCE]?: unknown })[SOURCE]
