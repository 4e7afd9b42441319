import { isLeft } from 'fp-ts/Either'
import * as t from 'io-ts'
import { exists } from '../anyList/finders'
import { repeatedKeys } from '../anyList/repeats'
import { isRecord } from '../check/arguments'
import { unwrap } from '../check/lists'
import { isKind } from '../check/misuse'
import type { Sorted } from '../list/types'
import { asRecord, inKeyOrder, isInKeyOrder, KEY_ORDER, unwrapRecord } from '../record/record'
import type { SortedRecord } from '../record/types'
import { collect } from '../tree/fold'
import { toColumns } from '../tree/load'
import { guardedType } from './attempt'
import { itemsReader, propertyValue } from './formats'
import { bothOf, field, propertiesOf } from './gather'
import { pathOf, quoted, shortened } from './messages'
import { repeatOf, withRules } from './rules'

/** The codec of a record's keys, whose `is` and `encode` take only a key that comes back as it was. */
export const exactKey = <K extends string>(
  key: t.Type<K, string>,
  caller: string,
): t.Type<string> => {
  const comesBack = (text: unknown): text is K => {
    const decoded = key.is(text) && key.decode(key.encode(text))
    return decoded && !isLeft(decoded) && decoded.right === text
  }
  return new t.Type<string>(
    key.name,
    comesBack,
    (text, context) =>
      typeof text === 'string' ? key.validate(text, context) : t.failure(text, context),
    (text) => {
      if (comesBack(text)) return key.encode(text)
      throw new TypeError(
        `${caller}: the key ${quoted(text)} would not come back through ${key.name}; Codec.sorted takes any key`,
      )
    },
  )
}

export const sortedRecordCodec = <K extends string, A, O>(
  keyCodec: t.Type<K, string>,
  value: t.Type<A, O>,
): t.Type<SortedRecord<K, A>, Readonly<Record<string, O>>> => {
  const name = `SortedRecord<${keyCodec.name}, ${value.name}>`
  const caller = `${name}.encode`
  const key = exactKey(keyCodec, caller)

  const is = (input: unknown): boolean => {
    if (!isKind('Sorted', input)) return false
    const list = unwrap('Sorted', input as Sorted<unknown>, `${name}.is`)
    return (
      isInKeyOrder(list) &&
      repeatedKeys(list).length === 0 &&
      !exists(list, (text, one) => !key.is(text) || !value.is(one))
    )
  }

  const validate: t.Validate<unknown, SortedRecord<K, A>> = (input, context) => {
    /** By decoded key, its spelling in the input. */
    const spellings = new Map<string, string>()
    const readKey = (text: string, place: t.Context): t.Validation<string> => {
      const refused = (problem: string): t.Validation<never> =>
        t.failure(text, place, `${problem} supplied to ${pathOf(context)}`)
      const decoded = field(key, text, text, context)
      if (isLeft(decoded)) {
        const reason = shortened(decoded.left.at(0)?.message ?? `it is no ${key.name}`)
        return refused(`Invalid key ${quoted(text)} (${reason})`)
      }
      const other = spellings.get(decoded.right)
      spellings.set(decoded.right, other ?? text)
      if (other === undefined) return decoded
      return refused(
        other === text
          ? `Repeated key ${quoted(text)}`
          : `Keys ${quoted(other)} and ${quoted(text)}, which decode to the same key,`,
      )
    }
    const itemKey = new t.Type<string>(
      key.name,
      key.is,
      (text, place) => (typeof text === 'string' ? readKey(text, place) : t.failure(text, place)),
      key.encode,
    )
    const readProperty = (text: string, a: unknown) =>
      bothOf(field(itemKey, text, text, context), field(value, text, a, context))
    const items = isRecord(input)
      ? propertiesOf(input, readProperty, context)
      : itemsReader(value, itemKey)(input, context)
    return isLeft(items) ? items : t.success(asRecord(inKeyOrder(toColumns(items.right))))
  }

  const encode = (record: SortedRecord<K, A>): Readonly<Record<string, O>> => {
    let previous: string | undefined
    const entries = collect(unwrapRecord(record, caller).tree, (text, a): [string, O] => {
      if (text === previous) throw new TypeError(`${caller}: ${repeatOf(text, 'Sorted')}`)
      previous = text
      return [key.encode(text), propertyValue(value, text, a, caller)]
    })
    return Object.fromEntries(entries)
  }

  return withRules(guardedType(name, is, validate, encode), {
    kind: 'Sorted',
    collation: KEY_ORDER,
    key,
    value: value as t.Type<unknown>,
    isUnique: true,
    isObject: false,
  })
}
