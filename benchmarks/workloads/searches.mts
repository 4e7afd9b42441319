// What it costs to index an unsorted list, and to scan one without an index. Times are for one item.
import { is } from './workload.mjs'
import type { Workload } from './workload.mjs'

/** Far fewer than the scans after which a list is indexed. */
const SCANS = 8

export const SEARCHES: Record<string, Workload> = {
  index: ({ searches }, { keys, copies, absent }) =>
    searches && {
      units: keys.length,
      input: () => searches.from(keys),
      run: (sequence) => searches.index(sequence),
      verify: (index) => {
        is(true)(copies.every((key) => searches.has(index, key)))
        is(false)(absent.some((key) => searches.has(index, key)))
      },
    },

  // Each search passes over every item: all keys but the last are absent, and that one is at the end.
  scan: ({ searches }, { keys, copies, absent }) => {
    const wanted = [...absent.slice(0, SCANS - 1), copies[copies.length - 1]]
    return (
      searches && {
        units: keys.length * wanted.length,
        input: () => searches.from(keys),
        run: (sequence) => wanted.findIndex((key) => searches.scan(sequence, key)),
        verify: is(wanted.length - 1),
      }
    )
  },
}
