// Longest common subsequences, patches and merges on plain arrays, and random edits of lists.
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

/** The checksum as docs/wire-format.md defines it. */
export const plainContext = (items: Items, start: number, end: number) =>
  [items.slice(Math.max(start - 32, 0), start), items.slice(end, end + 32)]
    .flatMap((side) => [
      ...side.flatMap(([key]) => [...key.split('').map((unit) => unit.charCodeAt(0)), 0x10000]),
      0x10001,
    ])
    .reduce((sum, unit) => Math.imul(sum ^ unit, 16777619) >>> 0, 2166136261)

/** What the docs say of `patch`: the patched items, and the indexes of the hunks that conflict. */
export const plainPatch = (original: Items, hunks: readonly Unsorted.Hunk<number>[]) => {
  let items = original
  const conflicts: number[] = []
  hunks.forEach(({ position, previous, next, before, after, context }, index) => {
    const keyAt = (at: number) => (at >= 0 && at < items.length ? items[at][0] : undefined)
    const places = [...items.keys(), items.length].filter(
      (at) =>
        at + before.length <= items.length &&
        keyAt(at - 1) === O.toUndefined(previous) &&
        keyAt(at + before.length) === O.toUndefined(next) &&
        before.every((item, i) => same(item, items[at + i])),
    )
    const named = [
      O.toUndefined(previous),
      O.toUndefined(next),
      ...[...before, ...after].map(([key]) => key),
    ]
    const repeats = named.some((key) => items.filter(([other]) => other === key).length > 1)
    const isHome =
      places.includes(position) &&
      context === plainContext(items, position, position + before.length)
    const place = isHome ? position : repeats ? undefined : places.at(0)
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

type Hunk = Unsorted.Hunk<number>

/** Each hunk with the range of the base that it replaces, and a name that equal hunks of two sides share. */
const placed = (hunks: readonly Hunk[]) => {
  let shift = 0
  return hunks.map((hunk) => {
    const start = hunk.position - shift
    const end = start + hunk.before.length
    shift += hunk.after.length - hunk.before.length
    return { hunk, start, end, name: JSON.stringify([start, end, hunk.after]) }
  })
}

type Placed = ReturnType<typeof placed>[number]

/** The hunks of both sides, applied by their places in the base; `undefined` if two of them overlap. */
export const plainMerge = (base: Items, ourHunks: readonly Hunk[], theirHunks: readonly Hunk[]) => {
  const ours = placed(ourHunks)
  const theirs = placed(theirHunks).filter(({ name }) => !ours.some((one) => one.name === name))
  const overlaps = (a: Placed) => theirs.some((b) => a.start < b.end && b.start < a.end)
  if (ours.some(overlaps)) return undefined
  return [...ours, ...theirs]
    .sort((a, b) => a.start - b.start || a.end - b.end)
    .reduceRight(
      (items, { start, end, hunk }) => items.toSpliced(start, end - start, ...hunk.after),
      base,
    )
}
