import { isLeft, left } from 'fp-ts/Either'
import * as t from 'io-ts'
import { repeatedKeys } from '../common/select'
import { unwrapAny } from '../list/guard'
import { listOf } from '../list/list'
import type { AnyList } from '../list/types'
import { PLAIN } from '../tree/layout'
import { EMPTY } from '../tree/node'
import { guardedType, pathOf } from './attempt'

export const uniqueCodec = <L extends AnyList<unknown>, O, I>(
  codec: t.Type<L, O, I>,
): t.Type<L, O, I> => {
  const asList = (list: L) => unwrapAny(list, 'Codec.unique', "the codec's result")
  const repeatsIn = (list: L): string[] => repeatedKeys(asList(list))

  /**
   * Decoding gives a list the codec's order, which may find more keys equal than the list's own order does.
   * Any codec shows its order by a round trip of an empty list.
   */
  const repeatsOnceDecoded = (given: L): boolean => {
    const list = asList(given)
    if (list.kind === 'Unsorted') return false
    const encoded: unknown = codec.encode(list.withTree(EMPTY) as AnyList<unknown> as L)
    const empty = codec.decode(encoded as I)
    if (isLeft(empty)) return false
    const { order } = asList(empty.right).collation
    return repeatedKeys(listOf('Sorted', { order, layout: PLAIN }, list.tree)).length > 0
  }

  return guardedType<L, O, I>(
    codec.name,
    (input) => codec.is(input) && repeatsIn(input).length === 0 && !repeatsOnceDecoded(input),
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
