// Merges and patches against an oracle that knows the truth: each item has a hidden identity.
import assert from 'node:assert'
import fc from 'fast-check'
import * as E from 'fp-ts/Either'
import * as N from 'fp-ts/number'
import { Unsorted } from 'fp-ts-string-list'
import type { Item } from 'fp-ts-string-list'
import { randomFrom } from '../support/arbitraries'
import { runs } from '../support/effort'
import { someOf } from '../support/helpers'
import { json } from '../support/lists'
import { commonLength } from './reference'
import { seed } from './versions'

type Who = 'ours' | 'theirs' | 'both'

/** The base item with this identity becomes `items`, which may include it. `cost` counts the removed and the added. */
interface Edit {
  readonly id: number
  readonly who: Who
  readonly items: readonly Item<number>[]
  readonly cost: number
}

/** The fewest removals and additions that turn one list into the other. */
const distance = (one: Item<number>[], other: Item<number>[]) =>
  one.length + other.length - 2 * commonLength(one, other)

/**
 * Both sides drop or add the same items. Each side also updates others, or inserts beside them, with values of its
 * own. Only we drop or add further plain items.
 */
const scenario = (start: number, distinct: number, hasValues: boolean) => {
  const random = randomFrom(start)
  const item = (value: number): Item<number> => [`k${random(distinct)}`, value]
  let serial = 0
  const plain = () => item(hasValues ? ++serial : 0)
  const base = Array.from({ length: 3 + random(40) }, plain)
  const edits = new Map<number, Edit>()
  for (let count = 2 + random(4); count > 0; count--) {
    const id = random(base.length)
    const who = (['ours', 'theirs', 'both'] as const)[random(3)]
    const kinds = [
      { items: [[base[id][0], -++serial] as const], cost: 2 },
      { items: [item(-++serial), base[id]], cost: 1 },
      { items: [], cost: 1 },
      { items: [plain(), base[id]], cost: 1 },
    ]
    edits.set(id, {
      id,
      who,
      ...kinds[{ ours: random(4), theirs: random(2), both: 2 + random(2) }[who]],
    })
  }
  const without = (other?: Who) => {
    const own = [...edits.values()].filter(({ who }) => who !== other)
    const items = base.flatMap((one, id) => own.find((edit) => edit.id === id)?.items ?? [one])
    const cost = own.reduce((sum, edit) => sum + edit.cost, 0)
    return { items, isShortest: cost === distance(base, items) }
  }
  const [ours, theirs] = [without('theirs'), without('ours')]
  const all = [...edits.values()]
  const removals = all.filter(({ id, items }) => !items.includes(base[id]))
  const isLike = ({ id }: Edit, one: Item<number>) => json(base[id]) === json(one)
  // No merge can know of edits that leave no trace of their own: those that cancel, a drop and an addition that
  // look like a move, or our drop and their update of two equal items, which look like the same drop.
  const isKnowable =
    ours.isShortest &&
    theirs.isShortest &&
    !removals.some((one) => all.some(({ items }) => items.length === 2 && isLike(one, items[0]))) &&
    !removals.some(
      (one) =>
        one.who === 'theirs' &&
        removals.some(
          ({ id, who, items }) => who === 'ours' && items.length === 0 && isLike(one, base[id]),
        ),
    )
  return { base, ours: ours.items, theirs: theirs.items, truth: without().items, isKnowable }
}

// With two or three keys and no values, other edits that are as few can give the same three lists. Fewer than one clean
// merge in 1,000 then follows those edits. Even so it lies on a shortest way between the sides, so no edit is made twice.
test.each([
  [1, false, 0],
  [2, false, 0.003],
  [3, false, 0.003],
  [8, false, 0],
  [3, true, 0],
])(
  'with %i keys (values: %s), a clean merge has each edit once and in its place',
  (distinct, hasValues, share) => {
    let [clean, misplaced] = [0, 0]
    fc.assert(
      fc.property(seed, (start) => {
        const { base, ours, theirs, truth, isKnowable } = scenario(start, distinct, hasValues)
        fc.pre(isKnowable)
        const [original, mine, other] = [base, ours, theirs].map(Unsorted.fromItems)
        const merged = Unsorted.mergeVersions(N.Eq)(original, other)(mine)
        if (E.isLeft(merged)) return
        clean++
        const items = [...merged.right]
        if (json(items) === json(truth)) return
        misplaced++
        assert.strictEqual(distance(ours, items) + distance(items, theirs), distance(ours, theirs))
      }),
      runs(2000),
    )
    expect(clean).toBeGreaterThan(runs(2000).numRuns * (distinct === 1 ? 0.2 : 0.65))
    expect(misplaced).toBeLessThanOrEqual(Math.ceil(clean * share))
  },
)

test.each([3, 30])(
  'a hunk for a log of %i keys that has shifted lands in its place, or conflicts',
  (distinct) => {
    const outcomes = new Set<string>()
    fc.assert(
      fc.property(seed, (start) => {
        const random = randomFrom(start)
        const line = (id: number): Item<number> => [`k${random(distinct)}`, id]
        const base = Unsorted.fromItems(Array.from({ length: 400 }, (_, id) => line(id)))
        const at = 10 + random(380)
        const hunks = Unsorted.diff(N.Eq)(someOf(Unsorted.insertNth(at, 'note', -1)(base)))(base)
        const dropped = random(4)
        const added = Unsorted.fromItems(
          Array.from({ length: 1 + random(3) }, (_, i) => line(400 + i)),
        )
        const log = Unsorted.concat(added)(Unsorted.dropLeft(dropped)(base))
        const patched = Unsorted.patch(N.Eq)(hunks)(log)
        outcomes.add(patched._tag)
        if (E.isRight(patched))
          assert.strictEqual(Unsorted.values(patched.right).indexOf(-1), at - dropped)
      }),
      runs(1000),
    )
    expect(outcomes.size).toBe(2)
  },
)
