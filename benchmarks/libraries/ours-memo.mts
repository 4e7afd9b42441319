import * as N from 'fp-ts/lib/number.js'
import * as O from 'fp-ts/lib/Option.js'
import { contramap } from 'fp-ts/lib/Ord.js'
import { Memo } from 'fp-ts-string-list'
import type { Item } from 'fp-ts-string-list'
import type { Value } from '../keys.mjs'
import type { Derived } from './adapter.mjs'
import { doubled, isEven, numberOf } from './adapter.mjs'

const total = () => Memo.foldMap(N.MonoidSum)(numberOf)

export const derived: Derived = {
  total,
  findByTotal: () => {
    const find = Memo.findByTotal(N.MonoidSum)((_key: string, value: Value) => value.n)
    return (list, least) => O.toUndefined(find((sum) => sum >= least)(list))?.item[0]
  },
  topTen: () => Memo.top(contramap((item: Item<Value>) => item[1].n)(N.Ord))(10),
  chain: () => {
    const [filter, map, sum] = [Memo.filter(isEven), Memo.map(doubled), total()]
    return (list) => sum(map(filter(list)))
  },
  foldMap: total,
  map: () => Memo.map(doubled),
  filter: () => Memo.filter(isEven),
}
