/**
 * Policies say which parts of a list's items are owned, and how to dispose of them. They do nothing
 * by themselves: `Owner` and `TaskOwner` run them.
 *
 * @module
 */
import { right } from 'fp-ts/Either'
import type { IOEither } from 'fp-ts/IOEither'
import { none, some } from 'fp-ts/Option'
import type { TaskEither } from 'fp-ts/TaskEither'
import { checkFunction } from './internal/check/arguments'
import { unwrapAny } from './internal/check/lists'
import type { AnyList } from './internal/list/types'
import * as symbols from './internal/ownership/disposeSymbols'
import type { Policy } from './internal/ownership/types'
import { collect, valuesOf } from './internal/tree/fold'
import { toItem, type Item } from './internal/tree/item'

export type { Policy }

/**
 * Owns nothing. It suits either owner.
 *
 * @complexity O(1)
 * @example
 * const owner = Owner.make(Policy.borrowed)(Sorted.fromKeys(['a']))()
 * assert.deepStrictEqual(owner.close(), E.right(undefined))
 * @since 0.1.0
 */
export const borrowed: Policy<unknown, never> = { key: none, value: none }

/**
 * Owns the keys, such as the paths of temporary files.
 *
 * @complexity O(1)
 * @example
 * const gone: string[] = []
 * const policy = Policy.ownKeys((key) => IOE.fromIO(() => gone.push(key)))
 * Owner.make(policy)(Sorted.fromKeys(['a', 'b']))().close()
 * assert.deepStrictEqual(gone, ['b', 'a'])
 * @since 0.1.0
 */
export const ownKeys = <Effect>(onKey: (key: string) => Effect): Policy<unknown, Effect> => ({
  key: some(checkFunction(onKey, 'Policy.ownKeys', 'onKey')),
  value: none,
})

/**
 * Owns the values themselves, such as open handles. A copy of a value is a new resource, so for a
 * record that holds a handle, use `ownInside`.
 *
 * @complexity O(1)
 * @example
 * const closed: number[] = []
 * const policy = Policy.ownValues((fd: number) => IOE.fromIO(() => closed.push(fd)))
 * Owner.make(policy)(Sorted.fromRecord({ a: 3, alias: 3 }))().close()
 * assert.deepStrictEqual(closed, [3])
 * @since 0.1.0
 */
export const ownValues = <A, Effect>(
  onValue: (value: A, key: string) => Effect,
): Policy<A, Effect> => ({
  key: none,
  value: some(checkFunction(onValue, 'Policy.ownValues', 'onValue')),
})

/**
 * Owns the resources that `select` finds in a value, and not the value, which may be copied freely.
 * Each is known by its identity, and disposed of once no kept item holds it, the last first.
 * `select` must be pure. To own the keys too, write `{ ...ownInside(…), key: O.some(onKey) }`.
 *
 * @complexity O(1)
 * @example
 * const closed: number[] = []
 * const policy = Policy.ownInside(
 *   (entry: { fd: number; hits: number }) => [entry.fd],
 *   (fd) => IOE.fromIO(() => closed.push(fd)),
 * )
 * const owner = Owner.make(policy)(Sorted.fromRecord({ a: { fd: 3, hits: 0 } }))()
 * owner.modify(Sorted.map((entry) => ({ ...entry, hits: 1 })))()
 * assert.equal(closed.length, 0)
 * owner.close()
 * assert.deepStrictEqual(closed, [3])
 * @since 0.2.0
 */
export const ownInside = <A, R, Effect>(
  select: (value: A) => ReadonlyArray<R>,
  dispose: (resource: R, key: string) => Effect,
): Policy<A, Effect> => ({
  key: none,
  value: none,
  inside: {
    select: checkFunction(select, 'Policy.ownInside', 'select'),
    dispose: checkFunction(dispose, 'Policy.ownInside', 'dispose'),
  },
})

/**
 * Owns both parts. An item's value is disposed of before its key.
 *
 * @complexity O(1)
 * @example
 * const gone: unknown[] = []
 * const note = (part: unknown) => IOE.fromIO(() => gone.push(part))
 * Owner.make(Policy.ownBoth(note, note))(Sorted.fromRecord({ a: 3 }))().close()
 * assert.deepStrictEqual(gone, [3, 'a'])
 * @since 0.1.0
 */
export const ownBoth = <A, KeyEffect, ValueEffect>(
  onKey: (key: string) => KeyEffect,
  onValue: (value: A, key: string) => ValueEffect,
): Policy<A, KeyEffect | ValueEffect> => ({
  key: some(checkFunction(onKey, 'Policy.ownBoth', 'onKey')),
  value: some(checkFunction(onValue, 'Policy.ownBoth', 'onValue')),
})

/**
 * Owns values that have `Symbol.dispose`, for `Owner`. One that throws is reported as `Threw`.
 *
 * @complexity O(1)
 * @example
 * let open = true
 * const list = Sorted.fromRecord({ a: { [Symbol.dispose]: () => void (open = false) } })
 * Owner.make(Policy.disposable)(list)().close()
 * assert.equal(open, false)
 * @since 0.1.0
 */
export const disposable: Policy<Disposable, IOEither<never, void>> = /*#__PURE__*/ ownValues(
  (value: Disposable) => () => {
    symbols.dispose(value)
    return right(undefined)
  },
)

/**
 * Owns values that have `Symbol.asyncDispose`, for `TaskOwner`. Like `await using`, it falls back on
 * `Symbol.dispose`. One that throws or rejects is reported as `Threw`.
 *
 * @complexity O(1)
 * @example
 * let open = true
 * const list = Sorted.fromRecord({ a: { [Symbol.asyncDispose]: async () => void (open = false) } })
 * await TaskOwner.make(Policy.asyncDisposable)(list)().close()
 * assert.equal(open, false)
 * @since 0.1.0
 */
export const asyncDisposable: Policy<
  AsyncDisposable | Disposable,
  TaskEither<never, void>
> = /*#__PURE__*/ ownValues((value: AsyncDisposable | Disposable) => async () => {
  await symbols.disposeAsync(value)
  return right(undefined)
})

/**
 * The items of `before` whose value is nowhere in `after`, in list order. Values are compared as in a `Set`. This
 * pure function is for code that disposes of values without an owner.
 *
 * @complexity O(n + m)
 * @example
 * const before = Sorted.fromRecord({ a: 1, b: 2 })
 * const after = Unsorted.fromRecord({ renamed: 1 })
 * assert.deepStrictEqual(pipe(before, Policy.dropped(after)), [['b', 2]])
 * @since 0.1.0
 */
export const dropped =
  (after: AnyList<unknown>) =>
  <A>(before: AnyList<A>): ReadonlyArray<Item<A>> => {
    const kept = new Set(valuesOf(unwrapAny(after, 'Policy.dropped', 'after').tree))
    const items = collect(unwrapAny(before, 'Policy.dropped', 'before').tree, toItem)
    return items.filter(([, value]) => !kept.has(value))
  }
