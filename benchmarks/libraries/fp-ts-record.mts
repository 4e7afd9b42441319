import * as O from 'fp-ts/lib/Option.js'
import * as RR from 'fp-ts/lib/ReadonlyRecord.js'
import * as S from 'fp-ts/lib/string.js'
import type { Value } from '../harness/keys.mjs'
import type { Keyed } from './adapter.mjs'

/** A record keeps no order, so its fold sorts the keys first. */
export const keyed: Keyed<RR.ReadonlyRecord<string, Value>> = {
  copies: true,
  unordered: true,
  empty: () => RR.empty,
  build: [RR.fromEntries, Object.fromEntries],
  insert: (record, key, value) => RR.upsertAt(key, value)(record),
  lookup: (record, key) => O.toUndefined(RR.lookup(key, record)),
  remove: (record, key) => RR.deleteAt(key)(record),
  sum: RR.reduce(S.Ord)(0, (total, value: Value) => total + value.n),
  entries: Object.entries,
}
