/** @jest-environment jsdom */
import * as E from 'fp-ts/Either'
import type * as library from 'fp-ts-string-list'

test('Jest can require the built package, and it decodes under jsdom, which has no TextDecoder', () => {
  const { Text, Unsorted } = jest.requireActual<typeof library>('../../dist/cjs')
  const decode = (encoding?: string) =>
    E.map(Unsorted.keys)(Text.decodeLines(Uint8Array.of(0xd1, 0xae), encoding))
  expect(['TextDecoder' in globalThis, decode(), decode('koi8-u')]).toEqual([
    false,
    E.right(['Ѯ']),
    E.right(['яў']),
  ])
})
