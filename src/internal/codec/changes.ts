import { isLeft } from 'fp-ts/Either'
import { fromNullable, toNullable, type Option } from 'fp-ts/Option'
import * as t from 'io-ts'
import { isRecord } from '../check/arguments'
import { changeOf, type Change } from '../diff/sorted/change'
import { readChanges } from '../diff/sorted/versions'
import { isOptionalKey, isPosition, onlyHunk, readHunks, type Hunk } from '../diff/unsorted/hunk'
import { toWire } from '../list/view'
import type { Item } from '../tree/item'
import { guardedType } from './attempt'
import { itemsReader } from './formats'
import { elementsOf } from './gather'
import { pathOf, quoted } from './messages'
import type { WireChanges, WireHunks, WireItems } from './wire'

const itemsCodec = <A, O>(
  value: t.Type<A, O>,
  key: t.Type<string> = t.string,
): t.Type<readonly Item<A>[], WireItems<O>> =>
  new t.Type<readonly Item<A>[], WireItems<O>>(
    `Array<[${key.name}, ${value.name}]>`,
    t.array(t.tuple([key, value])).is,
    itemsReader(value, key),
    (items) => items.map(([text, a]) => toWire([key.encode(text), value.encode(a)])),
  )

interface Sides {
  readonly before: readonly unknown[]
  readonly after: readonly unknown[]
}

/** io-ts's `type` would also write any other property that an object has. */
const onlyFields = <F, O>(fields: t.Type<F, O>, pick: (all: F) => F): t.Type<F, O> =>
  new t.Type(fields.name, fields.is, fields.validate, (all) => fields.encode(pick(all)))

const EMPTY_EDIT = 'has no item before it and none after'

const isEmpty = ({ before, after }: Sides): boolean => before.length + after.length === 0

/**
 * An array of changes or hunks. `fields` has all that one of them writes, and `complete` adds the rest.
 * `faultOf` gives a sentence if an edit is refused although its fields are right.
 */
const editsCodec = <F extends Sides, T extends F, O>(
  name: string,
  fields: t.Type<F, O>,
  faultOf: (edit: F) => string | undefined,
  complete: (edit: F) => T,
  isComplete: (edit: F) => boolean,
  check: (edits: readonly T[], caller: string) => T[],
): t.Type<readonly T[], readonly O[]> => {
  const caller = `${name}.encode`
  const read = elementsOf<T>(fields.name, (input, context) => {
    const decoded = fields.validate(input, context)
    if (isLeft(decoded)) return decoded
    const fault = faultOf(decoded.right)
    return fault === undefined
      ? t.success(complete(decoded.right))
      : t.failure(input, context, `${fault}, supplied to ${pathOf(context)}`)
  })
  const write = (edit: T): O => {
    const fault = faultOf(edit)
    if (fault === undefined) return fields.encode(edit)
    throw new TypeError(`${caller}: ${fault}`)
  }
  const isEdit = (one: unknown): boolean =>
    isRecord(one) && fields.is(one) && faultOf(one) === undefined && isComplete(one)
  return guardedType<readonly T[], readonly O[]>(
    name,
    (input) => Array.isArray(input) && input.every(isEdit),
    read,
    (edits) => check(edits, caller).map(write),
  )
}

/** With `recordKey`, these are the changes of a record: each key goes through that codec, and has one item at most. */
export const changesCodec = <A, O>(
  value: t.Type<A, O>,
  recordKey?: t.Type<string>,
): t.Type<readonly Change<A>[], WireChanges<O>> => {
  const parameters = recordKey ? `${recordKey.name}, ${value.name}` : value.name
  const items = itemsCodec(value, recordKey)
  const fields = t.type(
    { key: recordKey ?? t.string, before: items, after: items },
    `Change<${parameters}>`,
  )
  type Fields = t.TypeOf<typeof fields>
  const faultOf = (change: Fields): string | undefined => {
    const { key, before, after } = change
    if (isEmpty(change)) return `The change of ${quoted(key)} ${EMPTY_EDIT}`
    return recordKey && (before.length > 1 || after.length > 1)
      ? `The change of ${quoted(key)} has several items on one side, which a record cannot hold`
      : undefined
  }
  const complete = ({ key, before, after }: Fields): Change<A> => changeOf(key, before, after)
  return editsCodec(
    `Changes<${parameters}>`,
    onlyFields(fields, ({ key, before, after }) => ({ key, before, after })),
    faultOf,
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
    (hunk) => (isEmpty(hunk) ? `The hunk at position ${hunk.position} ${EMPTY_EDIT}` : undefined),
    onlyHunk,
    () => true,
    readHunks,
  )
}
