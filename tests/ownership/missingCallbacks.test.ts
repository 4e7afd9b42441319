import * as E from 'fp-ts/Either'
import { Policy, Sorted } from 'fp-ts-string-list'
import { rightOf } from '../support/helpers'
import { explode, OWNERS, useLog } from './fixtures'

const { log } = useLog()
const missing = undefined as never
const errorFor = (what: string) => new TypeError(`${what} must be a function, not undefined`)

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

describe.each(OWNERS)('%s', (name, { make, scoped, withLease }, Effect) => {
  const policy = Policy.ownValues((n: number) => Effect.fromIO(() => log.push(n)))
  const list = Sorted.fromRecord({ a: 1 })

  test('a missing function is reported as Threw, and nothing leaks', async () => {
    const owner = make(policy)(list)()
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
      ['scoped: use', await scoped(policy)(Sorted.fromRecord({ z: 6 }))(missing)()],
    ] as const
    for (const [what, result] of results)
      expect(result).toStrictEqual(E.left([{ _tag: 'Threw', cause: errorFor(`${name}.${what}`) }]))
    expect(owner.read()).toBe(list)
    await owner.close()
    expect(log).toEqual([2, 3, 4, 5, 6, 1])
  })

  test('a hit needs no open', async () => {
    const owner = make(policy)(list)()
    expect(rightOf(await owner.acquire('a', missing, Sorted.insert)()).value).toBe(1)
  })
})
