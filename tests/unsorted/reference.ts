// Longest common subsequences, patches and merges on plain arrays, and random edits of lists.
import * as E from 'fp-ts/Either'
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

/** What the docs say of `mergeVersions`, by trying every pair of hunks. */
export const plainMerge = (base: Items, ourHunks: readonly Hunk[], theirHunks: readonly Hunk[]) => {
  const [ours, theirs] = [placed(ourHunks), placed(theirHunks)]
  const has = (items: Items, key: string) => items.some(([other]) => other === key)
  const isCommon = ({ name }: Placed) =>
    [ours, theirs].every((side) => side.some((one) => one.name === name))
  const clashes = (a: Placed, b: Placed) => {
    if (isCommon(a)) return false
    const adds = (test: (key: string) => boolean) => a.hunk.after.some(([key]) => test(key))
    if (isCommon(b)) return adds((key) => has(b.hunk.before, key))
    if (Math.max(a.start, b.start) < Math.min(a.end, b.end)) return true
    if (a.start < a.end || a.start < b.start || a.start > b.end) return false
    const isInside = a.start > b.start && a.start < b.end
    return isInside || adds((key) => has(b.hunk.after, key) && !has(b.hunk.before, key))
  }
  const conflicts = ours.flatMap((a) =>
    theirs
      .filter((b) => clashes(a, b) || clashes(b, a))
      .map((b) => ({ ours: a.hunk, theirs: b.hunk })),
  )
  if (conflicts.length > 0) return E.left(conflicts)
  return E.right(
    [...ours, ...theirs.filter((one) => !isCommon(one))]
      .sort((a, b) => a.start - b.start || a.end - b.end)
      .reduceRight(
        (items, { start, end, hunk }) => items.toSpliced(start, end - start, ...hunk.after),
        base,
      ),
  )
}
