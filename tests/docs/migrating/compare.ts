// Runs a recipe of docs/migrating.md beside the function that it replaces, on random inputs.
import fc from 'fast-check'
import * as Ord from 'fp-ts/Ord'
import * as RA from 'fp-ts/ReadonlyArray'
import * as S from 'fp-ts/string'
import { Order, Sorted, Unsorted } from 'fp-ts-string-list'
import { runs } from '../../support/effort'
import { entriesOf } from './page'

export type Items = ReadonlyArray<readonly [string, string]>

export interface Input {
  /** The order of our lists, and an `Ord` with the same meaning for fp-ts. */
  readonly order: Ord.Ord<string>
  readonly ord: Ord.Ord<string>
  /** Two collections, each with distinct keys in no order. */
  readonly first: Items
  readonly second: Items
  /** Items whose keys may repeat. */
  readonly items: Items
  readonly key: string
  readonly value: string
  readonly position: number
}

const EXACT = { order: Order.codeUnits, ord: S.Ord }
const CASELESS = { order: Order.caseInsensitive, ord: Ord.contramap(S.toLowerCase)(S.Ord) }

const key = fc.constantFrom('', 'a', 'A', 'b', 'B', 'ab', 'Ab', 'AB', 'ba', 'c', 'C', '9', '10')
const value = fc.constantFrom('x', 'y', 'xy', 'zz')
const items = fc.array(fc.tuple(key, value), { maxLength: 8 })

const inputs = (orders: ReadonlyArray<typeof EXACT>): fc.Arbitrary<Input> =>
  fc
    .record({
      orders: fc.constantFrom(...orders),
      one: items,
      other: items,
      relation: fc.constantFrom('unrelated', 'equal', 'respelled', 'extended', 'newValues'),
      items,
      key,
      value,
      position: fc.integer({ min: -1, max: 8 }),
    })
    .map(({ orders, one, other, relation, ...rest }) => {
      const distinct = RA.uniq(Ord.contramap(([k]: Items[number]) => k)(orders.ord))
      const first = distinct(one)
      const respelled = first.map(([k, a]) => [k.toUpperCase(), a] as const)
      // Unrelated collections are almost never equal, nor is one a part of the other.
      const second = {
        unrelated: other,
        equal: first,
        respelled,
        extended: [...respelled, ...other],
        newValues: first.map(([k]) => [k, rest.value] as const),
      }[relation]
      return { ...rest, ...orders, first, second: distinct(second) }
    })

/** Of these libraries, only fp-ts's maps and sets take an `Eq` for keys. */
const inputsFor = (module: string) =>
  inputs(module === 'RM' || module === 'RS' ? [EXACT, CASELESS] : [EXACT])

/** Turns each collection into an array of items. Those without an order are sorted by `ord`. */
const plain = (result: unknown, ord: Ord.Ord<string>): unknown => {
  if (typeof result !== 'object' || result === null) return result
  if (Array.isArray(result) || Sorted.is(result) || Unsorted.is(result)) {
    return Array.from(result as Iterable<unknown>, (part) => plain(part, ord))
  }
  const entries: [string, unknown][] =
    result instanceof Set
      ? Array.from(result as Set<string>, (k) => [k, undefined])
      : result instanceof Map
        ? [...(result as Map<string, unknown>)]
        : Object.entries(result)
  return plain(
    entries.sort(([a], [b]) => ord.compare(a, b)),
    ord,
  )
}

type Run = (input: Input) => unknown

export const expectSameResults = (module: string, ours: Run, theirs: Run) => {
  fc.assert(
    fc.property(inputsFor(module), (input) => {
      expect(plain(ours(input), input.ord)).toStrictEqual(plain(theirs(input), input.ord))
    }),
    runs(100),
  )
}

/**
 * A row's second column without its backticks; that recipe as code; and the functions that it
 * replaces, under names such as `RM.filter`.
 */
export type Recipe = readonly [here: string, ours: Run, theirs: Readonly<Record<string, Run>>]

/** Each of `modules` that exports a name in the tables must be among that row's functions. */
export const testTables = (
  headings: readonly string[],
  recipes: readonly Recipe[],
  modules: Readonly<Record<string, object>> = {},
) => {
  const entries = entriesOf(headings)
  const cases = recipes.flatMap(([here, ours, functions]) =>
    Object.entries(functions).map(([label, theirs]) => {
      const [module, name] = label.split('.')
      return { label, module, name, here, ours, theirs }
    }),
  )

  test('the rows on the page are exactly the recipes that are tested', () => {
    const lines = (rows: typeof entries) => new Set(rows.map((row) => `${row.name}: ${row.here}`))
    expect(lines(entries)).toEqual(lines(cases))
    const wanted = Object.entries(modules).flatMap(([module, exports]) =>
      entries.filter(({ name }) => Object.hasOwn(exports, name)).map((e) => `${module}.${e.name}`),
    )
    expect(cases.map(({ label }) => label)).toEqual(expect.arrayContaining(wanted))
  })

  for (const { label, module, here, ours, theirs } of cases) {
    test(`${label} is ${here}`, () => {
      expectSameResults(module, ours, theirs)
    })
  }
}
