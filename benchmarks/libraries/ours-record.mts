import { SortedRecord } from 'fp-ts-string-list'
import * as S from 'fp-ts/lib/string.js'
import type { Value } from '../harness/keys.mjs'
import type { Keyed } from './adapter.mjs'
import { orUndefined } from './ours.mjs'

export const keyed: Keyed<SortedRecord.SortedRecord<string, Value>> = {
  empty: () => SortedRecord.empty,
  build: [SortedRecord.fromEntries],
  insert: (record, key, value) => SortedRecord.upsertAt(key, value)(record),
  lookup: (record, key) => orUndefined(SortedRecord.lookup(key)(record)),
  remove: (record, key) => SortedRecord.deleteAt(key)(record),
  sum: SortedRecord.reduce(S.Ord)(0, (total, value: Value) => total + value.n),
  entries: (record) => record,
}
