import { isLeft, left, right } from 'fp-ts/Either'
import * as t from 'io-ts'
import { recordOf } from '../common/convert'
import { isRecord } from '../list/guard'
import { collect, keysOf } from '../tree/fold'
import type { Item } from '../tree/item'
import type { Columns } from '../tree/load'
import type { Node } from '../tree/node'
import { mapValues } from '../tree/transform'
import { attempt } from './attempt'
import { wireItem } from './wire'
import type { WireItems } from './wire'

/** One way to write items down, whichever type of list holds them. */
export interface Format<A, O> {
  readonly isValue: (value: unknown) => boolean
  /** The keys in the order that `read` finds them, for a format that may reorder them or drop repeats. */
  readonly keysAsRead?: (tree: Node<unknown>) => string[]
  readonly read: (input: unknown, context: t.Context) => t.Validation<Columns<A>>
  readonly write: (tree: Node<A>) => O
}

/** Gathers all the items, or else all the errors. */
export const gather = <A>(results: Iterable<t.Validation<Item<A>>>): t.Validation<Columns<A>> => {
  const keys: string[] = []
  const values: A[] = []
  let errors: t.Errors | undefined
  for (const result of results) {
    if (isLeft(result)) {
      errors ??= []
      for (const error of result.left) errors.push(error)
    } else {
      keys.push(result.right[0])
      values.push(result.right[1])
    }
  }
  return errors ? left(errors) : right({ keys, values })
}

export const field = <A>(
  codec: t.Decoder<unknown, A>,
  key: string,
  input: unknown,
  context: t.Context,
): t.Validation<A> => attempt(input, t.appendContext(context, key, codec, input), codec)

/** An item, or else the errors of both its parts. */
export const bothOf = <A>(
  key: t.Validation<string>,
  value: t.Validation<A>,
): t.Validation<Item<A>> =>
  !isLeft(key) && !isLeft(value)
    ? t.success([key.right, value.right])
    : left([key, value].flatMap((result) => (isLeft<t.Errors>(result) ? result.left : [])))

/** A hole ends the reading: no JSON has one, and a sparse array may claim billions of them. */
function* elements<A>(
  input: readonly unknown[],
  item: t.Decoder<unknown, Item<A>>,
  context: t.Context,
): Generator<t.Validation<Item<A>>, void> {
  for (let i = 0; i < input.length; i++) {
    yield field(item, String(i), input[i], context)
    if (!(i in input)) return
  }
}

export const arrayOf =
  <A>(name: string, validate: t.Validate<unknown, Item<A>>): Format<A, unknown>['read'] =>
  (input, context) => {
    const item: t.Decoder<unknown, Item<A>> = { name, validate, decode: (one) => validate(one, []) }
    return Array.isArray(input) ? gather(elements(input, item, context)) : t.failure(input, context)
  }

export const itemsFormat = <A, O>(value: t.Type<A, O>): Format<A, WireItems<O>> => ({
  isValue: value.is,
  read: arrayOf(`[string, ${value.name}]`, (input, context) => {
    if (!Array.isArray(input) || input.length < 1 || input.length > 2)
      return t.failure(input, context)
    return bothOf(field(t.string, '0', input[0], context), field(value, '1', input[1], context))
  }),
  write: (tree) => collect(tree, (key, a) => wireItem([key, value.encode(a)])),
})

export const keysFormat: Format<undefined, readonly string[]> = {
  isValue: (value) => value === undefined,
  read: /*#__PURE__*/ arrayOf('string', (input, context) =>
    typeof input === 'string' ? t.success([input, undefined]) : t.failure(input, context),
  ),
  write: keysOf,
}

export const recordFormat = <A, O>(
  value: t.Type<A, O>,
): Format<A, Readonly<Record<string, O>>> => ({
  isValue: value.is,
  keysAsRead: (tree) => Object.keys(recordOf(tree)),
  read: (input, context) => {
    if (!isRecord(input)) return t.failure(input, context)
    return gather(
      Object.keys(input).map((key) => {
        const decoded = field(value, key, input[key], context)
        return isLeft(decoded) ? decoded : right([key, decoded.right] as const)
      }),
    )
  },
  write: (tree) => recordOf(mapValues(tree, (_, a) => value.encode(a))),
})
