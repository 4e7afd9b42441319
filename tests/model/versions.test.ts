import assert from 'node:assert'
import fc from 'fast-check'
import { Sorted, Unsorted } from 'fp-ts-string-list'
import { MAX_WIDTH } from '../../src/internal/tree/tuning'
import { key, manyKeys, orderName, ORDERS, withPositions } from '../support/arbitraries'
import { IS_FULL_RUN, runs } from '../support/effort'
import { checkInvariants, indexed, inside } from '../support/invariants'
import { everydayOperations, sortedRangeOperations, unsortedSetOperations } from './everyday'
import {
  Made,
  sharedOperations,
  sortedOperations,
  sortItems,
  unsortedOperations,
} from './operations'
import type { AnyList, Arguments, Check, Items, Version } from './operations'

const LIVE_VERSIONS = 8
const TINY = MAX_WIDTH < 10
/** Enough for three levels of real nodes, and five or more of tiny ones. */
const LARGE = TINY ? 200 : 1400

const holds = (list: AnyList, items: Items) => {
  let i = 0
  for (const item of list) {
    if (item[0] !== items.at(i)?.[0] || item[1] !== items[i++][1]) return false
  }
  return i === items.length
}

/** Compares a result with its model, and gives the lists in it. */
const compare = (actual: unknown, expected: unknown): Version[] => {
  if (expected instanceof Made) {
    const list = actual as AnyList
    assert(
      expected.order
        ? Sorted.is(list) && Sorted.getOrder(list) === expected.order
        : Unsorted.is(list),
    )
    if (!holds(list, expected.items)) expect([...list]).toEqual(expected.items)
    checkInvariants(list)
    return [{ list, items: expected.items, order: expected.order }]
  }
  if (typeof expected !== 'object' || expected === null) {
    assert.strictEqual(actual, expected)
    return []
  }
  const parts = actual as Record<string, unknown>
  assert.strictEqual(Object.keys(parts).length, Object.keys(expected).length)
  return Object.entries(expected).flatMap(([name, part]) => compare(parts[name], part))
}

const slot = fc.nat(LIVE_VERSIONS - 1)
const wide = fc.noBias(fc.nat(100_000))

const step = fc.record({
  operation: wide,
  source: slot,
  second: slot,
  target: slot,
  keys: fc.tuple(fc.oneof(key, wide), fc.oneof(key, wide)),
  position: fc.oneof(wide, fc.integer({ min: -4, max: 3 })),
  value: wide,
  order: orderName,
})

const start = fc.record({
  seed: fc.integer(),
  size: fc.oneof(fc.nat(40), fc.noBias(fc.nat(LARGE)), fc.constant(LARGE)),
  order: fc.option(orderName, { freq: 3 }),
})

const operationsOn = (version: Version, args: Arguments): [string, () => Check][] => {
  const own = version.order
    ? [sortedOperations, sortedRangeOperations]
    : [unsortedOperations, unsortedSetOperations]
  return [sharedOperations, everydayOperations, ...own, ...own].flatMap((some) =>
    Object.entries<() => Check>(some(version, args)),
  )
}

test('every operation agrees with a plain array, and leaves older versions as they were', () => {
  const tried = new Set<string>()
  const known = new Set<string>()
  let deepest = 0
  const property = fc.property(
    fc.array(start, { minLength: 1, maxLength: 3 }),
    fc.array(step, { maxLength: 80, size: 'max' }),
    (starts, steps) => {
      const roots = starts.map(({ seed, size, order: name }): Version => {
        const items = withPositions(manyKeys(seed, size))
        if (name === null) {
          const list = Unsorted.fromItems(items)
          return { list: seed % 3 === 0 ? list : indexed(list), items }
        }
        const order = ORDERS[name]
        return { list: Sorted.fromItems(items, order), items: sortItems(items, order), order }
      })
      const versions = Array.from({ length: LIVE_VERSIONS }, (_, i) => roots[i % roots.length])

      for (const { operation, source, second, target, keys, position, value, order } of steps) {
        const version = versions[source]
        const { items } = version
        // A number picks a key that the list has.
        const [one, otherKey] = keys.map((k) =>
          typeof k === 'string' ? k : (items.at(k % (items.length || 1))?.[0] ?? ''),
        )
        const operations = operationsOn(version, {
          key: one,
          otherKey,
          value,
          position: ((position + items.length + 3) % (items.length + 3)) - 1,
          order: ORDERS[order],
          other: !versions[second].order === !version.order ? versions[second] : version,
        })
        const [name, run] = operations[operation % operations.length]
        operations.forEach(([each]) => known.add(each))
        tried.add(name)

        const [actual, expected] = run()
        const made = compare(actual, expected)
        const changesNothing =
          expected instanceof Made &&
          expected.order === version.order &&
          holds(version.list, expected.items)
        if (changesNothing && name !== 'detach' && name !== 'compact')
          assert(actual === version.list, `${name} returns the list it was given`)
        const next = made.at(value % (made.length || 1))
        if (next !== undefined && next.items.length <= LARGE * 3) versions[target] = next
        for (const live of new Set([version, ...versions])) {
          assert(holds(live.list, live.items), `${name} changed an older version`)
        }
        deepest = Math.max(deepest, inside(version.list).root.height + 1)
      }
    },
  )
  fc.assert(property, runs(TINY ? 300 : 80))
  if (!IS_FULL_RUN) return
  // The runs of a full test are enough to try every operation, and to reach deep trees.
  expect([...known].filter((name) => !tried.has(name))).toEqual([])
  expect(deepest).toBeGreaterThanOrEqual(TINY ? 5 : 3)
})
