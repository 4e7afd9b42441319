/**
 * Orders for sorted lists. Any fp-ts `Ord<string>` works, and only the sign of its `compare` counts.
 * The tree knows `codeUnits`, `bytes` and `caseInsensitive`, and is fastest with them.
 *
 * @module
 */
import type { Ord } from 'fp-ts/Ord'
import { checkFunction, checkString } from './internal/check/arguments'
import * as weighted from './internal/collation/collation'
import { collatorFor } from './internal/collation/collator'
import { rememberingLongKeys } from './internal/collation/longKeys'
import { natural as naturalOrder } from './internal/collation/natural'
import { orderBy } from './internal/collation/orderBy'

/**
 * Orders keys by UTF-16 code unit, like JavaScript's `<`. It is the default. fp-ts's `string.Ord` is treated as
 * this order.
 *
 * @complexity O(length) a comparison
 * @example
 * assert.deepStrictEqual(Sorted.keys(Sorted.fromKeys(['a', 'B'], Order.codeUnits)), ['B', 'a'])
 * @since 0.1.0
 */
export const codeUnits: Ord<string> = weighted.codeUnits

/**
 * Orders keys by UTF-8 byte, like `strcmp`, git and `LC_ALL=C sort`. It differs from `codeUnits` only in putting
 * characters beyond U+FFFF last. Lone surrogates have a place too.
 *
 * @complexity O(length) a comparison
 * @example
 * assert.equal(Order.bytes.compare('～', '😀'), -1)
 * assert.equal(Order.codeUnits.compare('～', '😀'), 1)
 * @since 0.1.0
 */
export const bytes: Ord<string> = weighted.bytes

/**
 * Like `bytes` with `A` to `Z` lowered, as `strcasecmp` does. Other letters keep their case.
 *
 * @complexity O(length) a comparison
 * @example
 * assert.ok(pipe(Sorted.fromKeys(['Host'], Order.caseInsensitive), Sorted.has('HOST')))
 * @since 0.1.0
 */
export const caseInsensitive: Ord<string> = weighted.caseInsensitive

/**
 * Orders runs of ASCII digits by their value, however long, and all else like `bytes`. Only identical strings are
 * equal. It knows nothing of versions or file extensions: `v2.0.0-rc.1` comes after `v2.0.0`, and `foo.tar.gz` after `foo-1.tar.gz`.
 *
 * @complexity O(length) a comparison
 * @example
 * assert.equal(Order.natural.compare('v2.9', 'v2.10'), -1)
 * @since 0.1.0
 */
export const natural: Ord<string> = naturalOrder

/**
 * Orders keys by the rules of a language, through `Intl.Collator`. Each call makes a new order. Give two lists the
 * same order, or a function of both has to sort the second list again. Under this order, `withPrefix` matches the
 * exact spelling; see `by`.
 *
 * @complexity O(length) a comparison
 * @example
 * assert.deepStrictEqual(Sorted.keys(Sorted.fromKeys(['z', 'ä'], Order.locale('de'))), ['ä', 'z'])
 * @since 0.1.0
 */
export const locale = (
  locales?: string | ReadonlyArray<string>,
  options?: Intl.CollatorOptions,
): Ord<string> => {
  const collator = collatorFor(locales, options)
  return {
    equals: (first, second) => collator.compare(first, second) === 0,
    compare: (first, second) => {
      const sign = collator.compare(first, second)
      return sign < 0 ? -1 : sign > 0 ? 1 : 0
    },
  }
}

/**
 * Orders keys by the code units of `f(key)`, which is called the key's form. Keys with the same form are equal,
 * and `withPrefix` and `longestPrefixOf` compare forms too. `f` must be pure. Each call makes a new order, so make
 * it once.
 *
 * For those two functions, the form of a prefix must start the form of the key. So fold case with
 * `toUpperCase`: `toLowerCase` gives another letter for a Greek sigma at the end of a text.
 *
 * @complexity about six calls of `f` for a search or an edit of a list of any size
 * @example
 * const plain = Order.by((key) => key.normalize('NFD').replace(/[\u0300-\u036f]/g, '').toUpperCase())
 * assert.deepStrictEqual(pipe(Sorted.fromKeys(['Étang', 'lac'], plain), Sorted.withPrefix('e'), Sorted.keys), ['Étang'])
 * @since 0.2.0
 */
export const by = (f: (key: string) => string): Ord<string> => {
  checkFunction(f, 'Order.by')
  return orderBy(rememberingLongKeys((key) => checkString(f(key), 'Order.by', 'the result of f')))
}
