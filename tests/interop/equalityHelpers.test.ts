// What the guide says of the common helpers for deep equality.
import { assert } from 'chai'
import { dequal } from 'dequal'
import { isEqual } from 'es-toolkit'
import fastDeepEqual from 'fast-deep-equal'
import fastDeepEqualEs6 from 'fast-deep-equal/es6'
import { deepEqual } from 'fast-equals'
import * as R from 'ramda'
import reactFastCompare from 'react-fast-compare'
import { Sorted } from 'fp-ts-string-list'
import { DIFFERENT } from './pairs'

const chai = (first: unknown, second: unknown) => {
  try {
    assert.deepEqual(first, second)
    return true
  } catch (error) {
    expect(error).toHaveProperty('name', 'AssertionError')
    return false
  }
}

describe.each<[string, (first: unknown, second: unknown) => boolean, 'items' | 'identity']>([
  ['fast-deep-equal', fastDeepEqual, 'identity'],
  ['fast-deep-equal/es6', fastDeepEqualEs6, 'identity'],
  ['react-fast-compare', reactFastCompare, 'identity'],
  ['fast-equals', deepEqual, 'identity'],
  ['Ramda', R.equals, 'identity'],
  ['es-toolkit', isEqual, 'identity'],
  ['dequal', dequal, 'items'],
  ['chai', chai, 'items'],
])('%s', (_, equals, comparesBy) => {
  test.each(DIFFERENT)('sees a difference in %s', (_name, make) => {
    const [first, second] = make()
    expect([equals(first, second), equals({ list: second }, { list: first })]).toEqual([
      false,
      false,
    ])
  })

  test(`compares by ${comparesBy}`, () => {
    const [list, copy] = [0, 1].map(() => Sorted.singleton('a', 1))
    expect([equals({ list }, { list }), equals(list, copy)]).toEqual([true, comparesBy === 'items'])
  })
})
