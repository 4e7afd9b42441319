import { isLeft } from 'fp-ts/Either'
import * as t from 'io-ts'
import { isList, unwrap } from '../list/guard'
import type { List } from '../list/list'
import { keysOnly } from '../common/convert'
import { exists } from '../common/select'
import type { AnyList, ListKind } from '../list/types'
import { keysOf } from '../tree/fold'
import type { Columns } from '../tree/load'
import { guardedType } from './attempt'
import type { Format } from './formats'

/** `keeps` says whether `build` would leave these keys in their order. */
export const listCodec = <K extends ListKind, A, O, L extends AnyList<A>>(
  name: string,
  kind: K,
  format: Format<A, O>,
  build: (columns: Columns<A>) => List<K, A> & L,
  keeps: (keys: readonly string[]) => boolean,
): t.Type<L, O> =>
  guardedType<L, O>(
    name,
    (input) => {
      if (!isList(input) || input.kind !== kind) return false
      const list = unwrap(kind, input, `${name}.is`)
      const keys = keysOf(list.tree)
      const comesBack = (asRead: string[]): boolean =>
        asRead.length === keys.length &&
        keysOf(build(keysOnly(asRead) as Columns<A>).tree).every((key, i) => key === keys[i])
      return (
        (format.keysAsRead ? comesBack(format.keysAsRead(list.tree)) : keeps(keys)) &&
        !exists(list, (_, value) => !format.isValue(value))
      )
    },
    (input, context) => {
      const columns = format.read(input, context)
      return isLeft(columns) ? columns : t.success<L>(build(columns.right))
    },
    (list) => format.write(unwrap(kind, list, `${name}.encode`).tree),
  )
