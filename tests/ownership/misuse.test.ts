import * as E from 'fp-ts/Either'
import { Policy, Sorted } from 'fp-ts-string-list'
import { leftOf, rightOf } from '../support/helpers'
import { abc, explode, logging, OWNERS, useLog } from './fixtures'

const { log } = useLog()

const missing = undefined as never
const errorFor = (what: string) => new TypeError(`${what} must be a function, not undefined`)

describe.each(OWNERS)('%s', (name, { make, scoped, withLease, toError }, Effect) => {
  const { note, values, keys } = logging(Effect, log)

  test('misuse is a TypeError', () => {
    expect(() => make(note as never)(abc())).toThrow(
      `${name}.make: policy must be a Policy, not a function`,
    )
    for (const policy of [null, { key: keys.key }, { value: keys.value }]) {
      expect(() => make(policy as never)(abc())).toThrow('policy must be a Policy')
    }
    expect(() => scoped(values)([] as never)(explode)).toThrow(
      `${name}.scoped: list must be a Sorted or an Unsorted list`,
    )
  })

  test('misuse is reported under the name of its method', async () => {
    const owner = make(values)(Sorted.empty<unknown>())()
    const noList = () => () => 7 as never
    const lease = { release: () => 7 as never }
    const messages = [
      await owner.adopt('a', 1, noList)(),
      await owner.acquire('a', Effect.of(2), noList)(),
      await withLease(Effect.of(lease))(() => Effect.of(0))(),
    ].map((result) => toError(leftOf<Parameters<typeof toError>[0]>(result)).message)
    expect(messages).toEqual([
      expect.stringContaining(`${name}.adopt: the function's result`),
      expect.stringContaining(`${name}.acquire: the function's result`),
      expect.stringContaining('The result of release'),
    ])
  })

  test('a missing function is reported as Threw, and nothing leaks', async () => {
    const list = Sorted.fromRecord({ a: 1 })
    const owner = make(values)(list)()
    const results = [
      ['modify: f', await owner.modify(missing)()],
      ['disown: f', await owner.disown(missing)()],
      ['adopt: add', await owner.adopt('b', 2, missing)()],
      ['adopt: the result of add', await owner.adopt('b', 3, () => missing)()],
      ['acquire: open', await owner.acquire('b', missing, Sorted.insert)()],
      ['acquire: add', await owner.acquire('a', explode, missing)()],
      ['acquire: add', await owner.acquire('b', Effect.of(4), missing)()],
      ['acquire: the result of add', await owner.acquire('b', Effect.of(5), () => missing)()],
      ['withLease: take', await withLease(missing)(explode)()],
      ['withLease: use', await withLease(owner.retain)(missing)()],
      ['withLease: the result of use', await withLease(owner.retain)(() => missing)()],
      ['scoped: use', await scoped(values)(Sorted.fromRecord({ z: 6 }))(missing)()],
    ] as const
    for (const [what, result] of results)
      expect(result).toStrictEqual(E.left([{ _tag: 'Threw', cause: errorFor(`${name}.${what}`) }]))
    expect(owner.read()).toBe(list)
    await owner.close()
    expect(log).toEqual([2, 3, 4, 5, 6, 1])
  })

  test('a hit needs no open', async () => {
    const list = Sorted.fromRecord({ a: 1 })
    const owner = make(values)(list)()
    expect(rightOf(await owner.acquire('a', missing, Sorted.insert)()).value).toBe(1)
  })
})

test.each([
  ['Policy.ownKeys: onKey', () => Policy.ownKeys(missing)],
  ['Policy.ownValues: onValue', () => Policy.ownValues(missing)],
  ['Policy.ownBoth: onKey', () => Policy.ownBoth(missing, explode)],
  ['Policy.ownBoth: onValue', () => Policy.ownBoth(explode, missing)],
  ['Policy.ownInside: select', () => Policy.ownInside(missing, explode)],
  ['Policy.ownInside: dispose', () => Policy.ownInside(explode, missing)],
])('%s is checked at once', (what, call) => {
  expect(call).toThrow(TypeError)
  expect(call).toThrow(errorFor(what))
})
