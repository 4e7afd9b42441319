import { isLeft } from 'fp-ts/Either'
import * as t from 'io-ts'
import { changeOf } from '../ordered/pairs/change'
import type { Change } from '../ordered/pairs/change'
import { isRecord } from '../list/guard'
import type { Item } from '../tree/item'
import { guardedType } from './attempt'
import { arrayOf, itemsFormat } from './formats'
import { wireItem } from './wire'
import type { WireChanges, WireItems } from './wire'

const itemsCodec = <A, O>(value: t.Type<A, O>): t.Type<readonly Item<A>[], WireItems<O>> => {
  const { read } = itemsFormat(value)
  return new t.Type<readonly Item<A>[], WireItems<O>>(
    `Array<[string, ${value.name}]>`,
    t.array(t.tuple([t.string, value])).is,
    (input, context) => {
      const columns = read(input, context)
      if (isLeft(columns)) return columns
      return t.success(columns.right.keys.map((key, i): Item<A> => [key, columns.right.values[i]]))
    },
    (items) => items.map(([key, a]) => wireItem([key, value.encode(a)])),
  )
}

export const changesCodec = <A, O>(
  value: t.Type<A, O>,
): t.Type<readonly Change<A>[], WireChanges<O>> => {
  const items = itemsCodec(value)
  const name = `Change<${value.name}>`
  const fields = t.type({ key: t.string, before: items, after: items }, name)
  const read = arrayOf<Change<A>>(name, (input, context) => {
    const decoded = fields.validate(input, context)
    if (isLeft(decoded)) return decoded
    const { key, before, after } = decoded.right
    return before.length + after.length > 0
      ? t.success([key, changeOf(key, before, after)])
      : t.failure(
          input,
          context,
          `The change of ${JSON.stringify(key)} has no item before it and none after`,
        )
  })
  const isChange = (one: unknown): boolean =>
    isRecord(one) &&
    fields.is(one) &&
    one.before.length + one.after.length > 0 &&
    (one as Partial<Change<A>>)._tag === changeOf(one.key, one.before, one.after)._tag
  return guardedType(
    `Changes<${value.name}>`,
    (input) => Array.isArray(input) && input.every(isChange),
    (input, context) => {
      const columns = read(input, context)
      return isLeft(columns) ? columns : t.success(columns.right.values)
    },
    (changes) =>
      changes.map(({ key, before, after }) => ({
        key,
        before: items.encode(before),
        after: items.encode(after),
      })),
  )
}
