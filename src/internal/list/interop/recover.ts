import { fromColumns, toColumns } from '../../tree/load'
import { List, listOf } from '../list'
import type { ListKind } from '../types'
import { sourceOf } from './lazyItems'
import { OrderHandle } from './orderHandle'

const REBUILT = /*#__PURE__*/ new WeakMap<object, unknown>()

/** The list behind a proxy, or one made from a copy; `undefined` if the copy has lost its order or is out of it. */
export const recoverList = <K extends ListKind, A>(list: List<K, A>): List<K, A> | undefined => {
  const { items, kind, order } = list
  const known = REBUILT.get(list) ?? sourceOf(items)
  if (List.hasPrivateFields(known)) return known as List<K, A>
  const collation = OrderHandle.collationOf(order)
  if (collation === undefined) return undefined
  const columns = toColumns(items)
  const isOutOfOrder = (key: string, i: number): boolean =>
    i > 0 && collation.order.compare(columns.keys[i - 1], key) > 0
  if (kind === 'Sorted' && columns.keys.some(isOutOfOrder)) return undefined
  const rebuilt = listOf(kind, collation, fromColumns(columns, collation.layout))
  REBUILT.set(list, rebuilt)
  return rebuilt
}
