/**
 * Defines a `Symbol.toStringTag` that is `forLodash` when lodash reads it, and `usual` otherwise. lodash
 * chooses how to compare or copy a value by its tag, and sets the tag to `undefined` just before it reads
 * it. The setter notices that, even on a frozen object.
 */
export const defineTag = <T extends object>(
  prototype: T,
  usual: (self: T) => string,
  forLodash: string,
): T => {
  let isLodashReading = false
  return Object.defineProperty(prototype, Symbol.toStringTag, {
    configurable: true,
    get(this: T) {
      const tag = isLodashReading ? forLodash : usual(this)
      isLodashReading = false
      return tag
    },
    set(tag: unknown) {
      isLodashReading = tag === undefined
    },
  })
}
