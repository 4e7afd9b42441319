import * as t from 'io-ts'
import { isRecord } from '../check/arguments'
import { recordOf } from '../list/convert'
import { toWire } from '../list/view'
import { collect } from '../tree/fold'
import type { Item } from '../tree/item'
import type { Node } from '../tree/node'
import { mapValues } from '../tree/transform'
import { bothOf, elementsOf, field, propertiesOf } from './gather'
import { leftOutOf, lostValueOf } from './rules'
import type { WireItems } from './wire'

/** One way to write items down, whichever type of list holds them. */
export interface Format<A, O> {
  readonly value: t.Type<A, unknown>
  readonly isObject: boolean
  readonly read: t.Validate<unknown, readonly Item<A>[]>
  readonly write: (tree: Node<A>, caller: string) => O
}

export const itemsReader = <A>(
  value: t.Decoder<unknown, A>,
  key: t.Decoder<unknown, string> = t.string,
): t.Validate<unknown, Item<A>[]> =>
  elementsOf(`[${key.name}, ${value.name}]`, (input, context) => {
    if (!Array.isArray(input) || input.length < 1 || input.length > 2)
      return t.failure(input, context)
    return bothOf(field(key, '0', input[0], context), field(value, '1', input[1], context))
  })

export const itemsFormat = <A, O>(value: t.Type<A, O>): Format<A, WireItems<O>> => ({
  value,
  isObject: false,
  read: itemsReader(value),
  write: (tree) => collect(tree, (key, a) => toWire([key, value.encode(a)])),
})

export const keysFormat = (): Format<undefined, readonly string[]> => ({
  value: t.undefined,
  isObject: false,
  read: elementsOf('string', (input, context) =>
    typeof input === 'string' ? t.success([input, undefined] as const) : t.failure(input, context),
  ),
  write: (tree: Node<unknown>, caller) =>
    collect(tree, (key, value) => {
      if (value === undefined) return key
      throw new TypeError(`${caller}: ${lostValueOf(key)}`)
    }),
})

/** Encodes a value that is to be a property. */
export const propertyValue = <A, O>(value: t.Type<A, O>, key: string, a: A, caller: string): O => {
  const encoded = value.encode(a)
  if (encoded !== undefined) return encoded
  throw new TypeError(`${caller}: ${leftOutOf(key)}`)
}

export const recordFormat = <A, O>(
  value: t.Type<A, O>,
): Format<A, Readonly<Record<string, O>>> => ({
  value,
  isObject: true,
  read: (input, context) =>
    isRecord(input)
      ? propertiesOf(
          input,
          (key, a) => bothOf(t.success(key), field(value, key, a, context)),
          context,
        )
      : t.failure(input, context),
  write: (tree, caller) =>
    recordOf(mapValues(tree, (key, a) => propertyValue(value, key, a, caller))),
})
