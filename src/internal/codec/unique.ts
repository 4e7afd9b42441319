import { isLeft } from 'fp-ts/Either'
import * as t from 'io-ts'
import { repeatedKeys } from '../anyList/repeats'
import { unwrapAny } from '../check/lists'
import type { Collation } from '../collation/collation'
import type { List } from '../list/list'
import type { AnyList, ListKind } from '../list/types'
import { EMPTY } from '../tree/node'
import { guardedType } from './attempt'
import { gather } from './gather'
import { pathOf, quoted } from './messages'
import { inOrder, repeatOf, rulesOf, withRules } from './rules'

export const uniqueCodec = <L extends AnyList<unknown>, O, I>(
  codec: t.Type<L, O, I>,
): t.Type<L, O, I> => {
  const rules = rulesOf(codec)
  const asList = (list: L) => unwrapAny(list, 'Codec.unique', "the codec's list")

  /** A user's own codec shows its order by a round trip of an empty list. */
  const collationFor = (list: List<ListKind, unknown>): Collation => {
    if (rules || list.kind === 'Unsorted') return (rules ?? list).collation
    const encoded: unknown = codec.encode(list.withTree(EMPTY) as AnyList<unknown> as L)
    const empty = codec.decode(encoded as I)
    return (isLeft(empty) ? list : asList(empty.right)).collation
  }

  /** Decoding gives a list the codec's order, which may find more keys equal than the list's own order does. */
  const firstRepeat = (list: List<ListKind, unknown>): string | undefined =>
    repeatedKeys(inOrder(list, collationFor(list))).at(0)

  const unique = guardedType<L, O, I>(
    codec.name,
    (input) => codec.is(input) && firstRepeat(asList(input)) === undefined,
    (input, context) => {
      const decoded = codec.validate(input, context)
      const repeats = isLeft(decoded) ? [] : repeatedKeys(asList(decoded.right))
      const refuse = (i: number): t.Validation<never> =>
        t.failure(
          repeats[i],
          context,
          `Repeated key ${quoted(repeats[i])} supplied to ${pathOf(context)}`,
        )
      const checked = gather(repeats.length, refuse, context)
      return isLeft(checked) ? checked : decoded
    },
    (given) => {
      const encoded = codec.encode(given)
      const list = asList(given)
      const repeat = firstRepeat(list)
      if (repeat === undefined) return encoded
      throw new TypeError(
        `${codec.name}.encode: ${repeatOf(repeat, list.kind)}, without Codec.unique`,
      )
    },
  )
  return withRules(unique, rules && { ...rules, isUnique: true })
}
