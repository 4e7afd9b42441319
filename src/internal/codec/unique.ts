import { isLeft, left } from 'fp-ts/Either'
import * as t from 'io-ts'
import { repeatedKeys } from '../common/select'
import { unwrapAny } from '../list/guard'
import type { AnyList } from '../list/types'
import { guardedType, pathOf } from './attempt'

export const uniqueCodec = <L extends AnyList<unknown>, O, I>(
  codec: t.Type<L, O, I>,
): t.Type<L, O, I> => {
  const repeatsIn = (list: L): string[] =>
    repeatedKeys(unwrapAny(list, 'Codec.unique', "the codec's result"))
  return guardedType<L, O, I>(
    codec.name,
    (input) => codec.is(input) && repeatsIn(input).length === 0,
    (input, context) => {
      const decoded = codec.validate(input, context)
      const repeats = isLeft(decoded) ? [] : repeatsIn(decoded.right)
      if (repeats.length === 0) return decoded
      return left(
        repeats.map((key) => ({
          value: key,
          context,
          message: `Repeated key ${JSON.stringify(key)} supplied to ${pathOf(context)}`,
        })),
      )
    },
    codec.encode,
  )
}
