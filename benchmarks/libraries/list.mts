import * as L from 'list'
import type { Stack, Unique } from './adapter.mjs'

export const stack: Stack<L.List<string>> = {
  empty: () => L.empty(),
  append: (list, key) => L.append(key, list),
  pop: (list, take) => {
    take(L.last(list) ?? '')
    return L.pop(list)
  },
}

export const unique: Unique<L.List<string>> = {
  empty: () => L.empty(),
  add: (list, key) => (L.includes(key, list) ? list : L.append(key, list)),
  keys: (list) => list,
}
