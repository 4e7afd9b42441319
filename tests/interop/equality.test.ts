import assert from 'node:assert'
import { spawnSync } from 'node:child_process'
import fc from 'fast-check'
import _ from 'lodash'
import { Sorted, Unsorted } from 'fp-ts-string-list'
import { numbered } from '../support/arbitraries'
import { checkMatchers } from './matchers'
import { DIFFERENT, EQUAL, selfish } from './pairs'

test.each(EQUAL)('Node and lodash find lists equal: %s', (_name, make) => {
  assert.deepStrictEqual(...make())
  expect(_.isEqual(...make())).toBe(true)
})

test.each(DIFFERENT)('Node and lodash see a difference in %s', (_name, make) => {
  assert.notDeepStrictEqual(...make())
  expect(_.isEqual(...make())).toBe(false)
})

test("Node's diff shows items", () => {
  expect(() => {
    assert.deepStrictEqual(Sorted.singleton('port', 80), Sorted.singleton('port', 443))
  }).toThrow(/^(?!.*slots).*'port',.*80.*443/s)
})

test('no item is read until a list is compared', () => {
  const list = Sorted.fromKeys(['a'])
  const iterate = jest.spyOn(
    Object.getPrototypeOf(list) as Iterable<unknown>,
    Symbol.iterator as never,
  )
  Sorted.has('b')(new Proxy(Sorted.insert('b')(list), {}))
  expect(iterate).toHaveBeenCalledTimes(0)
  for (let i = 0; i < 2; i++) assert.notDeepStrictEqual(list, Sorted.empty())
  expect(iterate).toHaveBeenCalledTimes(3)
  iterate.mockRestore()
})

test("a list's text, and fast-check's counterexample, show its type and first items", () => {
  const text = (list: unknown) => String(list)
  const list = Unsorted.fromRecord({ a: { n: 1 }, b: undefined, c: NaN, d: 'x'.repeat(99) })
  expect(text(list)).toBe(
    `Unsorted(4) [["a", {"n":1}], ["b"], ["c", NaN], ["d", "${'x'.repeat(59)}…]]`,
  )
  expect(text(Sorted.fromKeys(numbered(12)))).toMatch(
    /^Sorted\(12\) \[.*\["key0000009"\], … 2 more\]$/,
  )
  expect(text(selfish(1))).toBe('Sorted(1) [["a", [object Object]]]')
  expect(() => {
    fc.assert(fc.property(fc.constant(Sorted.singleton('a', 1)), () => false))
  }).toThrow('Counterexample: [Sorted(1) [["a", 1]]]')
})

test('Vitest agrees', () => {
  const args = [
    'node_modules/vitest/vitest.mjs',
    'run',
    '--config',
    'tests/interop/vitest.config.mts',
  ]
  const { status, stdout, stderr } = spawnSync(process.execPath, args, {
    encoding: 'utf8',
    env: { ...process.env, NO_COLOR: '1' },
  })
  expect([status, stdout + stderr]).toEqual([0, expect.stringMatching(/Tests +\d\d passed/)])
})

describe('Jest', () => {
  checkMatchers({ test, expect: expect as never })
})
