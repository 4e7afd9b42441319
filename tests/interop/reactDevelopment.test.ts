/**
 * React's development build describes each changed prop for the browser's profiler.
 *
 * @jest-environment jsdom
 */
import assert from 'node:assert'
import type * as React from 'react'
import type * as ReactDOM from 'react-dom/client'
import type { Item } from 'fp-ts-string-list'
import { Sorted } from 'fp-ts-string-list'
import { inside } from '../support/invariants'

const listOf = (size: number) =>
  Sorted.fromItems(Array.from({ length: size }, (_, i) => [`k${1e5 + i}`, i]))

/** How many items have been read from a list, by now. */
const countReads = (list: Sorted.Sorted<number>) => {
  const items = [...list]
  let count = 0
  jest.spyOn(inside(list), Symbol.iterator).mockImplementation(function* () {
    for (const item of items) yield (count++, item)
  })
  return () => count
}

test.each([
  ['a list', (list: unknown) => list],
  ['a state that holds one', (list: unknown) => ({ list })],
])('a render with %s as a prop reads only the first items', (_, propOf) => {
  const measure = jest.fn()
  Object.assign(console, { timeStamp: () => undefined })
  Object.assign(performance, { measure, clearMeasures: () => undefined })
  Object.assign(globalThis, { IS_REACT_ACT_ENVIRONMENT: true })
  jest.isolateModules(() => {
    const { act, createElement } = jest.requireActual<typeof React>('react')
    const root = jest
      .requireActual<typeof ReactDOM>('react-dom/client')
      .createRoot(document.createElement('div'))
    const Slow = ({ value }: { value: unknown }) => {
      // React describes only the renders that took some time.
      for (const start = performance.now(); performance.now() - start < 2;);
      return typeof value
    }
    const lists = [listOf(5000), listOf(5001)]
    const reads = lists.map(countReads)
    for (const list of lists)
      act(() => {
        root.render(createElement(Slow, { value: propOf(list) }))
      })
    expect(JSON.stringify(measure.mock.calls)).toContain('k100099')
    expect(reads.map((count) => count())).toEqual([100, 100])
  })
})

test('items that were read early are the same once the array is filled', () => {
  const list = listOf(300)
  const { items } = list as unknown as { items: Item<number>[] }
  const early = [items.length, items[0], items[99]] as const
  expect([early[0], items.indexOf(early[1]), items.indexOf(early[2])]).toEqual([300, 0, 99])
  expect([...items]).toEqual([...list])
})

test('a failed comparison of long lists shows their sizes', () => {
  expect(() => {
    assert.deepStrictEqual(listOf(300), listOf(301))
  }).toThrow('301 items in all')
})
