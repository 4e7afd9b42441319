// Lists for every tool's idea of deep equality to judge.
import { Order, Sorted, Unsorted } from 'fp-ts-string-list'
import type { AnyList } from 'fp-ts-string-list'

const items = () =>
  Array.from({ length: 150 }, (_, i) => [`k${1000 + i}`, { n: i, tags: ['x'] }] as const)
const grown = () =>
  items().reduceRight(
    (list, [key, value]) => Sorted.insert<unknown>(key, value)(list),
    Sorted.empty<unknown>(),
  )
const queued = () =>
  items().reduce(
    (list, [key, value]) => Unsorted.insert<unknown>(key, value)(list),
    Unsorted.empty<unknown>(),
  )

export const deepFreeze = <A>(value: A): A => {
  if (typeof value !== 'object' || value === null || Object.isFrozen(value)) return value
  Object.freeze(value)
  for (const name of Reflect.ownKeys(value)) deepFreeze(value[name as keyof A])
  return value
}

export const selfish = (n: number) => {
  const value: { n: number; list?: unknown } = { n }
  return (value.list = Sorted.singleton('a', value))
}

const long = (end: string) => Sorted.singleton('a', 'x'.repeat(99) + end)

type Pair = [name: string, make: () => [AnyList<unknown>, unknown]]

export const EQUAL: Pair[] = [
  ['grown and loaded', () => [grown(), Sorted.fromItems(items())]],
  ['indexed and not', () => [queued(), Unsorted.fromItems(items())]],
  ['under two orders', () => [grown(), Sorted.fromItems(items(), Order.natural)]],
  ['frozen', () => [deepFreeze(grown()), Object.freeze(Sorted.fromItems(items()))]],
  ['empty', () => [Sorted.dropLeft(999)(grown()), Sorted.empty()]],
  [
    'nested',
    () => [Sorted.singleton('a', grown()), Sorted.singleton('a', Sorted.fromItems(items()))],
  ],
  ['cyclic', () => [selfish(1), selfish(1)]],
]

export const DIFFERENT: Pair[] = [
  ['a value', () => [grown(), Sorted.upsertAt<unknown>('k1100', { n: -1, tags: ['x'] })(grown())]],
  ['the 11th item', () => [grown(), Sorted.upsertAt<unknown>('k1010', 0)(grown())]],
  ['the end of a long value', () => [long('a'), long('b')]],
  ['a key', () => [Sorted.fromKeys(['a']), Sorted.fromKeys(['b'])]],
  ['the size', () => [grown(), Sorted.dropRight(1)(grown())]],
  ['the type', () => [grown(), Sorted.toUnsorted(grown())]],
  ['the type, when empty', () => [Sorted.empty(), Unsorted.empty()]],
  ['the order of arrival', () => [queued(), Unsorted.reverse(queued())]],
  ['null for undefined', () => [Sorted.singleton('a', null), Sorted.fromKeys(['a'])]],
  ['being an array', () => [grown(), items()]],
  [
    'a value, when frozen',
    () => [deepFreeze(Sorted.singleton('a', 1)), deepFreeze(Sorted.singleton('a', 2))],
  ],
  ['a value in a cycle', () => [selfish(1), selfish(2)]],
]
