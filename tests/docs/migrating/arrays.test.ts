// The rows of docs/migrating.md for fp-ts's arrays.
import { pipe } from 'fp-ts/function'
import * as N from 'fp-ts/number'
import * as O from 'fp-ts/Option'
import * as Ord from 'fp-ts/Ord'
import * as RA from 'fp-ts/ReadonlyArray'
import * as NEA from 'fp-ts/ReadonlyNonEmptyArray'
import * as RT from 'fp-ts/ReadonlyTuple'
import * as S from 'fp-ts/string'
import { Sorted, Unsorted } from 'fp-ts-string-list'
import { testTables } from './compare'
import type { Input, Recipe } from './compare'
import { TABLES } from './page'
import { doubled, keysOf, withoutValues } from './samples'

const array = (i: Input) => keysOf(i.items)
const list = (i: Input) => Unsorted.fromKeys(array(i))

const byLength = Ord.contramap(S.size)(N.Ord)
const withDouble = (key: string) => (key === '' ? [] : [key, doubled(key)])

const RECIPES: Recipe[] = [
  [
    'the same',
    (i) => pipe(list(i), Unsorted.append(i.key), Unsorted.keys),
    { 'RA.append': (i) => RA.append(i.key)(array(i)) },
  ],
  [
    'the same',
    (i) => pipe(list(i), Unsorted.prepend(i.key), Unsorted.keys),
    { 'RA.prepend': (i) => RA.prepend(i.key)(array(i)) },
  ],
  [
    'the same',
    (i) => pipe(list(i), Unsorted.concat(Unsorted.fromKeys(keysOf(i.second))), Unsorted.keys),
    { 'RA.concat': (i) => RA.concat(keysOf(i.second))(array(i)) },
  ],
  [
    'nth(i)',
    (i) => pipe(list(i), Unsorted.nth(i.position), O.map(RT.fst)),
    { 'RA.lookup': (i) => RA.lookup(i.position)(array(i)) },
  ],
  [
    'insertNth(i, k)',
    (i) => pipe(list(i), Unsorted.insertNth(i.position, i.key), O.map(Unsorted.keys)),
    { 'RA.insertAt': (i) => RA.insertAt(i.position, i.key)(array(i)) },
  ],
  [
    'deleteNth(i)',
    (i) => pipe(list(i), Unsorted.deleteNth(i.position), O.map(Unsorted.keys)),
    { 'RA.deleteAt': (i) => RA.deleteAt(i.position)(array(i)) },
  ],
  [
    'has',
    (i) => Unsorted.has(i.key)(list(i)),
    { 'RA.elem': (i) => RA.elem(S.Eq)(i.key)(array(i)) },
  ],
  [
    'dedup',
    (i) => pipe(list(i), Unsorted.dedup, Unsorted.keys),
    { 'RA.uniq': (i) => RA.uniq(S.Eq)(array(i)) },
  ],
  [
    'sort()',
    (i) => pipe(list(i), Unsorted.sort(), Sorted.keys),
    { 'RA.sort': (i) => RA.sort(S.Ord)(array(i)) },
  ],
  [
    'sortBy',
    (i) =>
      pipe(
        list(i),
        Unsorted.sortBy(Ord.contramap(RT.fst<string, undefined>)(byLength)),
        Unsorted.keys,
      ),
    { 'RA.sort': (i) => RA.sort(byLength)(array(i)) },
  ],
  [
    'flatMap',
    (i) =>
      pipe(
        list(i),
        Unsorted.flatMap((key) => withoutValues(withDouble(key))),
        Unsorted.keys,
      ),
    { 'RA.flatMap': (i) => RA.flatMap(array(i), withDouble) },
  ],
  [
    'groupBy',
    (i) => pipe(array(i), Unsorted.groupBy(S.toLowerCase), Unsorted.toRecord),
    { 'NEA.groupBy': (i) => NEA.groupBy(S.toLowerCase)(array(i)) },
  ],
]

testTables(TABLES.arrays, RECIPES)
