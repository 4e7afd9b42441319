import { isLeft } from 'fp-ts/Either'
import * as t from 'io-ts'
import { isList, open } from '../list/guard'
import type { List } from '../list/list'
import { exists } from '../list/select'
import type { AnyList, ListKind } from '../list/types'
import { keysOf } from '../tree/fold'
import type { Columns } from '../tree/load'
import type { Layout } from './layouts'

/** Even reading what was thrown may throw. */
const reasonOf = (cause: unknown): string => {
  try {
    return String(cause)
  } catch {
    return 'an error'
  }
}

export const listCodec = <K extends ListKind, A, O, L extends AnyList<A>>(
  name: string,
  kind: K,
  layout: Layout<A, O>,
  build: (columns: Columns<A>) => List<K, A> & L,
): t.Type<L, O> =>
  new t.Type<L, O>(
    name,
    (input): input is L =>
      isList(input) &&
      input.kind === kind &&
      !exists(input, (_, value) => !layout.isValue(value)) &&
      (layout.holdsDuplicates || new Set(keysOf(input.tree)).size === input.size),
    (input, context) => {
      // A getter of the input, the value codec or the order may throw.
      try {
        const columns = layout.read(input, context)
        return isLeft(columns) ? columns : t.success(build(columns.right))
      } catch (cause) {
        return t.failure(input, context, `Decoding ${name} threw ${reasonOf(cause)}`)
      }
    },
    (list) => layout.write(open(kind, list, `${name}.encode`).tree),
  )
