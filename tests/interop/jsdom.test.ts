/** @jest-environment jsdom */
import { TextDecoder } from 'node:util'
import * as E from 'fp-ts/Either'
import { Text, Unsorted } from 'fp-ts-string-list'

test('under jsdom, decodeLines names what is missing, and works once it is there', () => {
  const decode = (encoding?: string) => Text.decodeLines(Uint8Array.of(0x61), encoding)
  const missing = E.left({ message: expect.stringContaining('no global TextDecoder') as string })
  expect([decode(), decode('utf-8'), decode('ascii')]).toEqual([missing, missing, missing])
  Object.assign(globalThis, { TextDecoder })
  expect(decode()).toEqual(E.right(Unsorted.fromKeys(['a'])))
})
