import { isLeft } from 'fp-ts/Either'
import * as t from 'io-ts'
import { exists, repeatedKeys } from '../common/select'
import { isKind, isRecord, unwrap } from '../list/guard'
import type { Sorted } from '../list/types'
import { asRecord, inKeyOrder, isInKeyOrder, unwrapRecord } from '../record/record'
import type { SortedRecord } from '../record/types'
import { collect } from '../tree/fold'
import { guardedType, pathOf } from './attempt'
import { bothOf, field, gather } from './formats'

export const sortedRecordCodec = <K extends string, A, O>(
  key: t.Type<K, string>,
  value: t.Type<A, O>,
): t.Type<SortedRecord<K, A>, Readonly<Record<string, O>>> => {
  const name = `SortedRecord<${key.name}, ${value.name}>`

  const survivesRoundTrip = (text: string): boolean => {
    const decoded = key.is(text) && key.decode(key.encode(text))
    return decoded && !isLeft(decoded) && decoded.right === text
  }
  const is = (input: unknown): boolean => {
    if (!isKind('Sorted', input)) return false
    const list = unwrap('Sorted', input as Sorted<unknown>, `${name}.is`)
    return (
      isInKeyOrder(list) &&
      repeatedKeys(list).length === 0 &&
      !exists(list, (text, one) => !survivesRoundTrip(text) || !value.is(one))
    )
  }

  const validate: t.Validate<unknown, SortedRecord<K, A>> = (input, context) => {
    if (!isRecord(input)) return t.failure(input, context)
    /** By decoded key, its spelling in the input. */
    const spellings = new Map<string, string>()
    const readKey = (text: string): t.Validation<K> => {
      const refused = (problem: string): t.Validation<never> =>
        t.failure(
          text,
          t.appendContext(context, text, key, text),
          `${problem} supplied to ${pathOf(context)}`,
        )
      const decoded = field(key, text, text, context)
      if (isLeft(decoded)) {
        const reason = decoded.left.at(0)?.message ?? `it is no ${key.name}`
        return refused(`Invalid key ${JSON.stringify(text)} (${reason})`)
      }
      const other = spellings.get(decoded.right)
      spellings.set(decoded.right, other ?? text)
      return other === undefined
        ? decoded
        : refused(
            `Keys ${JSON.stringify(other)} and ${JSON.stringify(text)}, which decode to the same key,`,
          )
    }
    const columns = gather(
      Object.keys(input).map((text) =>
        bothOf(readKey(text), field(value, text, input[text], context)),
      ),
    )
    return isLeft(columns) ? columns : t.success(asRecord(inKeyOrder(columns.right)))
  }

  return guardedType(name, is, validate, (record) =>
    Object.fromEntries(
      collect(unwrapRecord(record, `${name}.encode`).tree, (k, a) => [
        key.encode(k as K),
        value.encode(a),
      ]),
    ),
  )
}
