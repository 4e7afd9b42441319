import * as L from 'list'
import type { Stack } from './adapter.mjs'

export const stack: Stack<L.List<string>> = {
  empty: () => L.empty(),
  append: (list, key) => L.append(key, list),
  pop: (list, take) => {
    take(L.last(list) ?? '')
    return L.pop(list)
  },
}
