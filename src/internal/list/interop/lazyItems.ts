import type { Item } from '../../tree/item'

/*
 * Deep equality, in Node and lodash alike, compares own enumerable properties. A list hides its tree,
 * whose shape depends on its history, and shows an array of its items instead. Every edit makes such an
 * array, so it is a proxy that holds only its list, and fills itself when it is first used. An own getter
 * would cost ten times as much to define.
 */
type Target = unknown[]

const SOURCE = /*#__PURE__*/ Symbol('source')

/** The lists of the arrays that have been filled. */
const SOURCES = /*#__PURE__*/ new WeakMap<Target, unknown>()

const filled = (target: Target): Target => {
  if (SOURCES.has(target)) return target
  const list = target.pop() as Iterable<Item<unknown>>
  SOURCES.set(target, list)
  // Frozen, because a deep merge such as lodash's `defaultsDeep` writes into the arrays that it finds.
  for (const item of list) target.push(Object.freeze(item))
  Object.freeze(target)
  return target
}

const HANDLER: ProxyHandler<Target> = {
  get: (target, name): unknown =>
    name === SOURCE ? (SOURCES.get(target) ?? target[0]) : Reflect.get(filled(target), name),
  has: (target, name) => Reflect.has(filled(target), name),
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
export const lazyItems = <A>(...target: [list: Iterable<Item<A>>]): readonly Item<A>[] =>
  new Proxy<Target>(target, HANDLER) as Item<A>[]

/** The list that `lazyItems` made these for; `undefined` for a copy of them. */
export const sourceOf = (items: readonly unknown[]): unknown =>
  (items as { [SOURCE]?: unknown })[SOURCE]
