// The quickest code that a user would write over a sorted list without `Memo`.
import type { Item } from 'fp-ts-string-list'
import { Sorted } from 'fp-ts-string-list'
import * as N from 'fp-ts/lib/number.js'
import * as O from 'fp-ts/lib/Option.js'
import type { Value } from '../harness/keys.mjs'
import type { Derived } from './adapter.mjs'
import { doubled, isEven, numberOf } from './adapter.mjs'

const keepBest = (key: string, best: Item<Value>[], value: Value): Item<Value>[] => {
  if (best.length === 10 && value.n <= best[9][1].n) return best
  best.splice(best.findLastIndex((item) => item[1].n >= value.n) + 1, 0, [key, value])
  if (best.length > 10) best.pop()
  return best
}

export const derived: Derived = {
  total: () => Sorted.reduce(0, (total, value: Value) => total + value.n),
  findByTotal: () => (list, least) => {
    let total = 0
    const found = Sorted.findFirst((_, value: Value) => (total += value.n) >= least)(list)
    return O.toUndefined(found)?.[0]
  },
  topTen: () => (list) => Sorted.reduceWithIndex([], keepBest)(list),
  // One pass, with no list in between.
  chain: () => Sorted.reduce(0, (total, { n }: Value) => (n % 2 === 0 ? total + n * 2 : total)),
  groupSize: () => Sorted.reduce(0, (count, { n }: Value) => (n % 10 === 0 ? count + 1 : count)),
  foldMap: () => Sorted.foldMap(N.MonoidSum)(numberOf),
  map: () => Sorted.map(doubled),
  filter: () => Sorted.filter(isEven),
}
