import { readFileSync } from 'node:fs'
import { eqStrict } from 'fp-ts/Eq'
import * as t from 'io-ts'
import { PathReporter } from 'io-ts/PathReporter'
import { Codec, Sorted } from 'fp-ts-string-list'
import { rightOf } from '../support/helpers'

const Changes = Codec.changes(t.union([t.number, t.null, t.undefined], 'N'))
type N = number | null | undefined

test('stored changes decode, with their tags, and are written the same again', () => {
  const stored = readFileSync('tests/fixtures/wire-v1/changes.json', 'utf8').trim()
  const after = Sorted.fromItems<N>([
    ['b', null],
    ['b', 3],
    ['c', 4],
  ])
  const changes = Sorted.diff<N>(eqStrict)(after)(Sorted.fromRecord({ a: 1, b: undefined }))
  expect(rightOf(Changes.decode(JSON.parse(stored)))).toStrictEqual(changes)
  expect(JSON.stringify(Changes.encode(changes))).toBe(stored)
  const empty = { _tag: 'Added', key: 'a', before: [], after: [] }
  expect(
    [changes, [{ ...changes[0], _tag: 'Added' }], [empty], [null], {}].map(Changes.is),
  ).toEqual([true, false, false, false, false])
})

test('every bad change is reported with its place, and nothing throws', () => {
  const throwing = {
    get key(): string {
      throw new Error('boom')
    },
  }
  const input = [
    { key: 'a', before: [], after: [] },
    { key: 'b', before: [['b', 'x']], after: [] },
    throwing,
  ]
  expect(PathReporter.report(Codec.changes(t.number).decode(input))).toEqual([
    'The change of "a" has no item before it and none after, supplied to : Changes<number>/0: Change<number>',
    expect.stringMatching(
      /^Invalid value "x" supplied to .*\/1: Change<number>\/before: .*\/1: number$/,
    ),
    expect.stringContaining('threw Error: boom'),
  ])
  expect(Changes.decode('text')._tag).toBe('Left')
})
