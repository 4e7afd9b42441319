import { isLeft } from 'fp-ts/Either'
import { fromNullable, toNullable } from 'fp-ts/Option'
import type { Option } from 'fp-ts/Option'
import * as t from 'io-ts'
import { changeOf } from '../sortedTree/pairs/change'
import type { Change } from '../sortedTree/pairs/change'
import { isRecord } from '../list/guard'
import { readChanges } from '../sortedList/twoLists'
import type { Item } from '../tree/item'
import { isOptionalKey, isPosition, onlyHunk, readHunks } from '../unsorted/hunk'
import type { Hunk } from '../unsorted/hunk'
import { guardedType, pathOf } from './attempt'
import { arrayOf, itemsFormat } from './formats'
import { wireItem } from './wire'
import type { WireChanges, WireHunks, WireItems } from './wire'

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

interface Sides {
  readonly before: readonly unknown[]
  readonly after: readonly unknown[]
}

/** io-ts's `type` would also write any other property that an object has. */
const onlyFields = <F, O>(fields: t.Type<F, O>, pick: (all: F) => F): t.Type<F, O> =>
  new t.Type(fields.name, fields.is, fields.validate, (all) => fields.encode(pick(all)))

/** An array of changes or hunks. `fields` has all that one of them writes, and `complete` adds the rest. */
const editsCodec = <F extends Sides, T extends F, O>(
  name: string,
  fields: t.Type<F, O>,
  describe: (edit: F) => string,
  complete: (edit: F) => T,
  isComplete: (edit: F) => boolean,
  check: (edits: readonly T[], caller: string) => T[],
): t.Type<readonly T[], readonly O[]> => {
  const isEmpty = ({ before, after }: F): boolean => before.length + after.length === 0
  const read = arrayOf<T>(fields.name, (input, context) => {
    const decoded = fields.validate(input, context)
    if (isLeft(decoded)) return decoded
    return isEmpty(decoded.right)
      ? t.failure(
          input,
          context,
          `${describe(decoded.right)} has no item before it and none after, supplied to ${pathOf(context)}`,
        )
      : t.success(['', complete(decoded.right)])
  })
  const isEdit = (one: unknown): boolean =>
    isRecord(one) && fields.is(one) && !isEmpty(one) && isComplete(one)
  return guardedType(
    name,
    (input) => Array.isArray(input) && input.every(isEdit),
    (input, context) => {
      const columns = read(input, context)
      return isLeft(columns) ? columns : t.success(columns.right.values)
    },
    (edits) => check(edits, `${name}.encode`).map((edit) => fields.encode(edit)),
  )
}

export const changesCodec = <A, O>(
  value: t.Type<A, O>,
): t.Type<readonly Change<A>[], WireChanges<O>> => {
  const items = itemsCodec(value)
  const fields = t.type({ key: t.string, before: items, after: items }, `Change<${value.name}>`)
  const complete = ({ key, before, after }: t.TypeOf<typeof fields>): Change<A> =>
    changeOf(key, before, after)
  return editsCodec(
    `Changes<${value.name}>`,
    onlyFields(fields, ({ key, before, after }) => ({ key, before, after })),
    ({ key }) => `The change of ${JSON.stringify(key)}`,
    complete,
    (change) => (change as Partial<Change<A>>)._tag === complete(change)._tag,
    readChanges,
  )
}

export const hunksCodec = <A, O>(value: t.Type<A, O>): t.Type<readonly Hunk<A>[], WireHunks<O>> => {
  const items = itemsCodec(value)
  const position = new t.Type<number>(
    'Position',
    isPosition,
    (input, context) => (isPosition(input) ? t.success(input) : t.failure(input, context)),
    t.identity,
  )
  const key = new t.Type<Option<string>, string | null>(
    '(string | null)',
    isOptionalKey,
    (input, context) =>
      input === null || typeof input === 'string'
        ? t.success(fromNullable(input))
        : t.failure(input, context),
    toNullable,
  )
  const required = t.type({ position, previous: key, next: key, before: items, after: items })
  const optional = t.partial({ context: position })
  const fields = t.intersection([required, optional], `Hunk<${value.name}>`)
  return editsCodec(
    `Hunks<${value.name}>`,
    onlyFields(fields, onlyHunk),
    (hunk) => `The hunk at position ${hunk.position}`,
    onlyHunk,
    () => true,
    readHunks,
  )
}
