// Edits, longest common subsequences and patches on plain arrays, and random edits of lists.
import * as O from 'fp-ts/Option'
import { Unsorted } from 'fp-ts-string-list'
import type { Item } from 'fp-ts-string-list'

export type Numbers = Unsorted.Unsorted<number>
export type Items = readonly Item<number>[]

const same = (first: Item<number>, second: Item<number>) =>
  first[0] === second[0] && first[1] === second[1]

export const commonLength = (first: Items, second: Items) => {
  let row = Array<number>(second.length + 1).fill(0)
  for (const item of first) {
    const next = [0]
    second.forEach((other, j) =>
      next.push(same(item, other) ? row[j] + 1 : Math.max(row[j + 1], next[j])),
    )
    row = next
  }
  return row[second.length]
}

/** What the docs say of `patch`: the patched items, and the indexes of the hunks that conflict. */
export const plainPatch = (original: Items, hunks: readonly Unsorted.Hunk<number>[]) => {
  let items = original
  const conflicts: number[] = []
  hunks.forEach(({ position, previous, next, before, after }, index) => {
    const keyAt = (at: number) => (at >= 0 && at < items.length ? items[at][0] : undefined)
    const places = [...items.keys(), items.length].filter(
      (at) =>
        at + before.length <= items.length &&
        keyAt(at - 1) === O.toUndefined(previous) &&
        keyAt(at + before.length) === O.toUndefined(next) &&
        before.every((item, i) => same(item, items[at + i])),
    )
    const place = places.includes(position) ? position : places.length === 1 ? places[0] : undefined
    if (place === undefined) conflicts.push(index)
    else items = items.toSpliced(place, before.length, ...after)
  })
  return { items, conflicts }
}

/** One random update, delete, move or insert. It names only `key`, or adds `fresh`. */
export const randomEdit = (
  list: Numbers,
  key: string,
  fresh: string,
  random: (bound: number) => number,
) => {
  const size = Unsorted.size(list)
  const edits = [
    () => Unsorted.modifyAt<number>(key, () => -1 - random(1000))(list),
    () => O.some(Unsorted.deleteAt(key)(list)),
    () => Unsorted.move(key, random(size))(list),
    () => Unsorted.insertNth(random(size + 1), fresh, random(3))(list),
  ]
  return O.getOrElse(() => list)(edits[random(4)]())
}
