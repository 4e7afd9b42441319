import { isLeft } from 'fp-ts/Either'
import * as t from 'io-ts'
import { exists } from '../anyList/finders'
import { unwrap } from '../check/lists'
import { isList } from '../check/misuse'
import { sameCollation, type Collation } from '../collation/collation'
import { sortedList, unsortedList } from '../list/convert'
import type { List } from '../list/list'
import type { AnyList, ListKind } from '../list/types'
import { keysOf } from '../tree/fold'
import { toColumns } from '../tree/load'
import { guardedType } from './attempt'
import type { Format } from './formats'
import { faultOf, inOrder, isLeftOut, withRules, type Rules } from './rules'

/** `L` is the public type of that kind of list. */
export const listCodec = <A, O, L extends AnyList<A>>(
  name: string,
  kind: ListKind,
  collation: Collation,
  { value, isObject, read, write }: Format<A, O>,
): t.Type<L, O> => {
  const rules: Rules = {
    kind,
    collation,
    value: value as t.Type<unknown>,
    isUnique: false,
    isObject,
  }
  const faultIn = (list: List<ListKind, unknown>): string | undefined =>
    isObject ? faultOf(rules, keysOf(inOrder(list, collation).tree)) : undefined
  const isInOrder = (list: List<ListKind, unknown>): boolean =>
    kind === 'Unsorted' ||
    sameCollation(list.collation, collation) ||
    keysOf(list.tree).every(
      (key, i, keys) => i === 0 || collation.order.compare(keys[i - 1], key) <= 0,
    )

  const codec = guardedType<L, O>(
    name,
    (input) => {
      if (!isList(input) || input.kind !== kind) return false
      const list = unwrap(kind, input, `${name}.is`)
      return (
        isInOrder(list) &&
        faultIn(list) === undefined &&
        !exists(list, (_, a) => !value.is(a) || isLeftOut(rules, a))
      )
    },
    (input, context) => {
      const items = read(input, context)
      if (isLeft(items)) return items
      const columns = toColumns(items.right)
      const list: AnyList<A> =
        kind === 'Sorted' ? sortedList(columns, collation) : unsortedList(columns)
      return t.success(list as L)
    },
    (given) => {
      const caller = `${name}.encode`
      const list = unwrap<ListKind, A>(kind, given, caller)
      const fault = faultIn(list)
      if (fault !== undefined) throw new TypeError(`${caller}: ${fault}`)
      return write(list.tree, caller)
    },
  )
  return withRules(codec, rules)
}
