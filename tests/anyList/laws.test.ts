import fc from 'fast-check'
import type { Applicative1 } from 'fp-ts/Applicative'
import { ap as composeAp } from 'fp-ts/Apply'
import * as E from 'fp-ts/Either'
import { identity, pipe } from 'fp-ts/function'
import * as Id from 'fp-ts/Identity'
import * as IO from 'fp-ts/IO'
import * as IOO from 'fp-ts/IOOption'
import * as N from 'fp-ts/number'
import * as O from 'fp-ts/Option'
import * as RA from 'fp-ts/ReadonlyArray'
import * as State from 'fp-ts/State'
import * as S from 'fp-ts/string'
import * as T from 'fp-ts/Task'
import { Order, Sorted, SortedRecord } from 'fp-ts-string-list'
import { keys, numbered, withPositions } from '../support/arbitraries'
import { MODULES, rightOf } from '../support/helpers'

/** Lists, and whatever holds them, are compared in their wire format. */
const same = (actual: unknown, expected: unknown) => {
  expect(JSON.stringify(actual)).toBe(JSON.stringify(expected))
}

const endo = fc.func(fc.integer()).map((f) => (n: number) => f(n))
const predicate = fc.func(fc.boolean()).map((f) => (n: number) => f(n))

/** A record's instances and functions, under the names that the lists have. */
const RECORDS = {
  ...SortedRecord,
  fromItems: SortedRecord.fromEntries,
  fromKeys: (all: string[]) => SortedRecord.fromEntries(withPositions(all)),
  filter: SortedRecord.filterWithIndex,
  takeLeft: Sorted.takeLeft,
  Foldable: SortedRecord.getFoldable(S.Ord),
  FoldableWithIndex: SortedRecord.getFoldableWithIndex(S.Ord),
  Traversable: SortedRecord.getTraversable(S.Ord),
  TraversableWithIndex: SortedRecord.getTraversableWithIndex(S.Ord),
  Witherable: SortedRecord.getWitherable(S.Ord),
  getMonoid: () => SortedRecord.getMonoid(N.SemigroupSum),
} as unknown as typeof Sorted

describe.each([...MODULES, ['SortedRecord', RECORDS] as const])('%s', (name, L) => {
  const isRecord = L === RECORDS
  const lists = keys(60).map((all) => L.fromItems(withPositions(all)))
  type List = Sorted.Sorted<number>
  type Law = (
    list: List,
    f: (n: number) => number,
    g: (n: number) => number,
    p: (n: number) => boolean,
    q: (n: number) => boolean,
  ) => void
  const law = (title: string, check: Law) => {
    test(title, () => {
      fc.assert(fc.property(lists, endo, endo, predicate, predicate, check), { numRuns: 25 })
    })
  }
  const keyed = (key: string, n: number) => `${key}:${n},`

  test('the instances bear the URI', () => {
    expect([L.Functor.URI, L.Witherable.URI]).toEqual(Array(2).fill(`fp-ts-string-list/${name}`))
  })

  law('Functor and FunctorWithIndex: identity and composition', (list, f, g) => {
    const { map, mapWithIndex } = L.FunctorWithIndex
    same(L.Functor.map(list, identity), list)
    same(map(map(list, f), g), L.map((n: number) => g(f(n)))(list))
    same(
      mapWithIndex(list, (_, n) => n),
      list,
    )
    same(
      mapWithIndex(mapWithIndex(list, keyed), (k, s) => s + k),
      L.mapWithIndex((k, n: number) => keyed(k, n) + k)(list),
    )
  })

  law('Foldable and FoldableWithIndex: all folds agree with the items', (list) => {
    const F = L.FoldableWithIndex
    const [plain, indexed] = [
      L.values(list)
        .map((n) => keyed('', n))
        .join(''),
      [...list].map((item) => keyed(...item)).join(''),
    ]
    same(
      L.Foldable.reduce(list, '', (s, n) => s + keyed('', n)),
      plain,
    )
    same(
      F.reduceRight(list, '', (n, s) => keyed('', n) + s),
      plain,
    )
    same(
      F.foldMap(S.Monoid)(list, (n) => keyed('', n)),
      plain,
    )
    same(
      F.reduceWithIndex(list, '', (k, s, n) => s + keyed(k, n)),
      indexed,
    )
    same(
      F.reduceRightWithIndex(list, '', (k, n, s) => keyed(k, n) + s),
      indexed,
    )
    same(F.foldMapWithIndex(S.Monoid)(list, keyed), indexed)
  })

  law(
    'Traversable and TraversableWithIndex: identity, naturality and composition',
    (list, f, g, p) => {
      const { traverse, sequence, traverseWithIndex } = L.TraversableWithIndex
      const maybe = (n: number) => (p(n) || n % 9 > 0 ? O.some(g(n)) : O.none)
      const effect = (n: number) => IO.of(f(n))
      same(L.Traversable.traverse(Id.Applicative)(list, f), L.map(f)(list))
      same(traverseWithIndex(Id.Applicative)(list, keyed), L.mapWithIndex(keyed)(list))
      same(L.traverseWithIndex(Id.Applicative)(keyed)(list), L.mapWithIndex(keyed)(list))
      same(sequence(O.Applicative)(L.map(maybe)(list)), traverse(O.Applicative)(list, maybe))
      same(L.sequence(O.Applicative)(L.map(maybe)(list)), traverse(O.Applicative)(list, maybe))
      same(
        RA.fromOption(traverse(O.Applicative)(list, maybe)),
        traverse(RA.Applicative)(list, (n) => RA.fromOption(maybe(n))),
      )
      const composed: Applicative1<IOO.URI> = {
        ...IOO.Applicative,
        ap: (fab, fa) => composeAp(IO.Apply, O.Apply)(fa)(fab),
      }
      same(
        traverse(composed)(list, (n) => IO.map(maybe)(effect(n)))(),
        traverse(O.Applicative)(traverse(IO.Applicative)(list, effect)(), maybe),
      )
    },
  )

  law(
    'Compactable, Filterable and FilterableWithIndex: identity, annihilation, composition',
    (list, f, g, p, q) => {
      const F = L.FilterableWithIndex
      const [first, second] = [
        (n: number) => (p(n) ? O.some(f(n)) : O.none),
        (n: number) => (q(n) ? O.some(g(n)) : O.none),
      ]
      const side = (n: number) => (p(n) ? E.right(n) : E.left(n))
      const parts = {
        left: F.filter(list, (n) => !p(n)),
        right: L.filter((_, n: number) => p(n))(list),
      }
      same(L.Compactable.compact(L.map(O.some)(list)), list)
      same(L.Compactable.compact(L.map(() => O.none)(list)), [])
      same(
        L.Filterable.filter(F.filter(list, p), q),
        F.filter(list, (n) => p(n) && q(n)),
      )
      same(
        F.filterMap(F.filterMap(list, first), second),
        L.filterMap((n: number) => O.chain(second)(first(n)))(list),
      )
      same(
        [F.partition(list, p), F.partitionMap(list, side), F.separate(L.map(side)(list))],
        Array(3).fill(parts),
      )
      const byKey = (k: string, n: number) => p(n + k.length)
      const kept = L.filter(byKey)(list)
      same([F.filterWithIndex(list, byKey), F.partitionWithIndex(list, byKey).right], [kept, kept])
      same(
        F.filterMapWithIndex(list, (k, n) => (byKey(k, n) ? O.some(n) : O.none)),
        kept,
      )
      same(
        F.partitionMapWithIndex(list, (k, n) => (byKey(k, n) ? E.left(n) : E.right(n))).left,
        kept,
      )
    },
  )

  law('Witherable: wither and wilt are traverse, then compact and separate', (list, f, _, p) => {
    const { wither, wilt } = L.Witherable
    const maybe = (n: number) => IO.of(p(n) ? O.some(f(n)) : O.none)
    const side = (n: number) => IO.of(p(n) ? E.right(f(n)) : E.left(n))
    same(wither(Id.Applicative)(list, O.some), list)
    same(
      wither(IO.Applicative)(list, maybe)(),
      L.compact(L.traverse(IO.Applicative)(maybe)(list)()),
    )
    same(wilt(IO.Applicative)(list, side)(), L.separate(L.traverse(IO.Applicative)(side)(list)()))
  })

  test('Monoid: associativity and identity; Eq: an equivalence that sees items only', () => {
    const [{ concat, empty }, { equals }] = [L.getMonoid<number>(), L.getEq(N.Eq)]
    fc.assert(
      fc.property(lists, lists, lists, (a, b, c) => {
        const [one, other] = [concat(concat(a, b), c), concat(a, concat(b, c))]
        same([one, concat(a, empty), concat(empty, a)], [other, a, a])
        if (!isRecord) same(L.size(one), L.size(a) + L.size(b) + L.size(c))
        same(
          [equals(a, a), equals(one, other), equals(other, one), equals(other, L.fromItems(one))],
          Array(4).fill(true),
        )
        same(equals(a, b), JSON.stringify(a) === JSON.stringify(b))
      }),
      { numRuns: 50 },
    )
    same(L.values(concat(L.fromRecord({ a: 1 }), L.fromRecord({ a: 2 }))), isRecord ? [3] : [1, 2])
    same(
      [{ a: 2 }, { b: 1 }].map((other) =>
        equals(L.fromRecord({ a: 1 }), L.fromRecord<number>(other as never)),
      ),
      [false, false],
    )
  })

  test('an effect can run twice, and one with many outcomes keeps them apart', () => {
    let next = 0
    const effect = L.traverse(IO.Applicative)(() => () => next++)(L.fromKeys(['a', 'b', 'c']))
    same([effect(), effect()].map(L.values), [
      [0, 1, 2],
      [3, 4, 5],
    ])
    same(L.traverse(RA.Applicative)(() => [0, 1])(L.fromKeys(['a', 'b'])).map(L.values), [
      [0, 0],
      [0, 1],
      [1, 0],
      [1, 1],
    ])
  })

  describe('at 100,000 items, effects run in list order on the default stack', () => {
    const list = L.fromItems(withPositions(numbered(100_000)))
    const inOrder = (result: List) =>
      L.size(result) === 100_000 && L.values(result).every((n, i) => n === i)

    test('IO and Task', async () => {
      let next = 0
      expect(inOrder(L.wither(IO.Applicative)(() => () => O.some(next++))(list)())).toBe(true)
      next = 0
      expect(
        inOrder(await L.traverse(T.ApplicativeSeq)(() => T.fromIO(() => next++))(list)()),
      ).toBe(true)
    })

    test('Either and State', () => {
      expect(inOrder(rightOf(L.traverse(E.Applicative)(E.right<never, number>)(list)))).toBe(true)
      expect(
        L.traverse(E.Applicative)((n: number) => (n > 5 ? E.left(n) : E.right(n)))(list),
      ).toEqual(E.left(6))
      const count: State.State<number, E.Either<never, number>> = (n) => [E.right(n), n + 1]
      expect(inOrder(L.wilt(State.Applicative)(() => count)(list)(0)[0].right)).toBe(true)
    })

    test('with one ap an item', () => {
      const ap = jest.fn(Id.Applicative.ap)
      pipe(
        L.takeLeft(1000)(list),
        L.traverse({ ...Id.Applicative, ap } as typeof Id.Applicative)(identity),
      )
      expect(ap).toHaveBeenCalledTimes(999)
    })
  })
})

test('the monoid of Sorted takes an order', () => {
  const { concat, empty } = Sorted.getMonoid(Order.natural)
  expect(Sorted.keys(concat(empty, Sorted.fromKeys(['v10', 'v9'])))).toEqual(['v9', 'v10'])
})

test.each(MODULES)('%s: Show', (name, L) => {
  expect(L.getShow(N.Show).show(L.fromRecord({ 'a"': 1, b: 2 }))).toBe(
    `${name}.fromItems([["a\\"", 1], ["b", 2]])`,
  )
})
