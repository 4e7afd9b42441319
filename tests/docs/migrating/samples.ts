// The collections and callbacks that the tests give to both libraries.
import * as E from 'fp-ts/Either'
import * as O from 'fp-ts/Option'
import * as RT from 'fp-ts/ReadonlyTuple'
import * as S from 'fp-ts/string'
import { Sorted } from 'fp-ts-string-list'
import type { Input, Items } from './compare'

export const keysOf = (items: Items) => items.map(RT.fst)
export const withoutValues = (keys: Iterable<string>) =>
  Array.from(keys, (key) => [key, undefined] as const)

/** Makers of an input's first and second collection. */
export const both = <C>(make: (items: Items, input: Input) => C) =>
  [(i: Input) => make(i.first, i), (i: Input) => make(i.second, i)] as const

export const isShort = (text: string) => text.length < 2
export const doubled = (text: string) => text + text
export const tailOf = (text: string) => (isShort(text) ? O.none : O.some(text.slice(1)))
export const sideOf = (text: string) => (isShort(text) ? E.left(text) : E.right(text.slice(1)))
export const joined = (...parts: string[]) => `(${parts.join()})`

/** An applicative that logs, so that the order of the effects shows in the result. */
export const Logging = RT.getApplicative(S.Monoid)
export const logged =
  <B>(f: (text: string) => B) =>
  (...parts: string[]) =>
    [f(parts.join('')), joined(...parts)] as const

/**
 * Makes the input's first collection, with `f` applied to its values. An fp-ts collection is typed
 * as a list too, so that one piece of code can call both libraries.
 */
export type Make = <A = string>(f?: (value: string) => A) => Sorted.Sorted<A>

export const maker =
  (build: (items: ReadonlyArray<readonly [string, unknown]>, input: Input) => unknown) =>
  (input: Input): Make =>
  <A>(f?: (value: string) => A) =>
    build(
      input.first.map(([key, value]) => [key, f ? f(value) : value]),
      input,
    ) as Sorted.Sorted<A>

export const makeList = maker((items, { order }) => Sorted.fromItems(items, order))
export const makeMap = maker((items) => new Map(items))
