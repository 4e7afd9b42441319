import { Sorted, Unsorted } from 'fp-ts-string-list'
import { isLeaf } from '../../src/internal/tree/node'
import type { Node } from '../../src/internal/tree/node'
import { LOAD_WIDTH, MAX_WIDTH, MIN_WIDTH } from '../../src/internal/tree/tuning'
import { numbered } from '../support/arbitraries'
import { someOf } from '../support/helpers'
import { indexed, inside } from '../support/invariants'

test('concat shares both trees whole when their roots are wide enough', () => {
  const of = (leaves: number) => Unsorted.fromKeys(numbered(leaves * LOAD_WIDTH))
  const [leaf, branch] = [of(1), of(MIN_WIDTH)]
  const children = (first: Unsorted.Unsorted, second: Unsorted.Unsorted) =>
    inside(Unsorted.concat(second)(first)).root.slots
  expect(children(branch, branch)[1]).toBe(inside(branch).root)
  expect(children(branch, leaf).at(-1)).toBe(inside(leaf).root)
  expect(children(leaf, branch)[0]).toBe(inside(leaf).root)
})

test('a leaf splits only once it is over its width, and an insert shares the keys of its branches', () => {
  const full = Sorted.insert('a')(Sorted.fromKeys(numbered(MAX_WIDTH - 1)))
  expect(
    [full, Sorted.fromKeys(numbered(MAX_WIDTH)), Sorted.insert('b')(full)].map(
      (list) => inside(list).root.height,
    ),
  ).toEqual([0, 0, 1])
  const list = Sorted.fromKeys(numbered(LOAD_WIDTH * 3))
  for (const key of ['key0000000+', `${numbered(LOAD_WIDTH + 1)[LOAD_WIDTH]}+`]) {
    expect(inside(Sorted.insert(key)(list)).root.keyData).toBe(inside(list).root.keyData)
  }
})

test('leaves without values share one array, and an unsorted list has no abbreviations', () => {
  const [one, other] = [
    ['a', 'b'],
    ['c', 'd'],
  ].map((some) => inside(Unsorted.fromKeys(some)).root)
  expect(one.slots).toBe(other.slots)
  const numbersIn = (node: Node<unknown>): number =>
    node.keyData.length -
    node.slots.length +
    (isLeaf(node) ? 0 : node.slots.reduce((sum, child) => sum + numbersIn(child), 0))
  let list = numbered(200).reduce(
    (so, added) => Unsorted.prepend(added)(so),
    Unsorted.empty<undefined>(),
  )
  for (let i = 0; i < 100; i++) {
    list = Unsorted.filter((kept) => !kept.endsWith(String(i + 100)))(
      someOf(Unsorted.deleteNth(7)(list)),
    )
    list = Unsorted.append('z')(list)
    expect(numbersIn(inside(list).tree)).toBe(0)
  }
})

test('the halves of a split leaf get the longer prefixes of their own keys', () => {
  const half = (name: string) => numbered(MAX_WIDTH / 2).map((key) => `${name}/${key}`)
  const { root } = inside(Sorted.insert('a/key')(Sorted.fromKeys([...half('a'), ...half('b')])))
  expect(root.prefixLength).toBe(0)
  for (const leaf of root.slots as Node<unknown>[]) expect(leaf.prefixLength).toBeGreaterThan(2)
})

test('an indexed list keeps the key data of a branch whose last keys and labels stay', () => {
  const list = indexed(Unsorted.fromKeys(numbered(LOAD_WIDTH * 3)))
  const next = Unsorted.deleteAt('key0000000')(list)
  expect(inside(next).root.keyData).toBe(inside(list).root.keyData)
})
