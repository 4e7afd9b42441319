// Random pipelines, adoptions, leases and failures, against a model that knows only plain sets.
import assert from 'node:assert'
import fc from 'fast-check'
import * as E from 'fp-ts/Either'
import { Owner, Policy, Sorted, TaskOwner } from 'fp-ts-string-list'
import { MAX_WIDTH } from '../../src/internal/tree/tuning'
import { randomFrom } from '../support/arbitraries'
import { runs } from '../support/effort'
import { MODULES } from '../support/helpers'

interface Handle {
  open: boolean
  handedBack: boolean
}
type List = Sorted.Sorted<Handle>
type Result = E.Either<Owner.Failures<string>, unknown>
type Ownership = 'keys' | 'values' | 'both'

const simulate = async (
  seed: number,
  size: number,
  isAsync: boolean,
  L: typeof Sorted,
  ownership: Ownership,
) => {
  const random = randomFrom(seed)
  const [ownsKeys, ownsValues] = [ownership !== 'values', ownership !== 'keys']
  // Every owned resource, by its identity. Keys are never reused, so that each closes only once.
  const resources = new Map<string | Handle, Handle>()
  const mistakes: string[] = []
  const running: Promise<Result>[] = []
  const leases: TaskOwner.Lease<string, List>[] = []
  let [injected, reported, serial, closed] = [0, 0, 0, false]

  const newItem = () => {
    const item = [`${random(1000)}-${serial++}`, { open: true, handedBack: false }] as const
    if (ownsKeys) resources.set(item[0], { open: true, handedBack: false })
    if (ownsValues) resources.set(item[1], item[1])
    return item
  }
  const partsOf = (lists: readonly Iterable<readonly [string, Handle]>[]) =>
    new Set(lists.flatMap((list) => [...list].flat()))
  const start = (effect: () => Result | Promise<Result>) => running.push(Promise.resolve(effect()))

  const dispose = (identity: string | Handle): E.Either<string, void> => {
    const resource = resources.get(identity)
    if (!resource?.open || resource.handedBack)
      mistakes.push('closed twice, or without being owned')
    if (resource) resource.open = false
    const fate = random(40)
    if (fate === 0) act()
    if (fate === 1 || fate === 2) injected++
    if (fate === 1) throw new Error('thrown')
    return fate === 2 ? E.left('failed') : E.right(undefined)
  }
  const disposer = (identity: string | Handle) => () =>
    isAsync && random(5) > 0 ? Promise.resolve().then(() => dispose(identity)) : dispose(identity)
  const policy = {
    keys: Policy.ownKeys(disposer),
    values: Policy.ownValues(disposer),
    both: Policy.ownBoth(disposer, disposer),
  }[ownership]
  const make = (isAsync ? TaskOwner.make : Owner.make) as (
    given: unknown,
  ) => (list: List) => () => TaskOwner.TaskOwner<string, List>
  const owner = make(policy)(L.fromItems(Array.from({ length: size }, newItem)))()

  const ownedPart = (list: List) =>
    L.filter<Handle>((...item) => !item.some((part) => resources.get(part)?.handedBack))(
      L.takeLeft(5)(list),
    )
  const pipeline = (list: List): List => {
    const items = [...list]
    const [some, other] = [items.at(random(items.length)), items.at(random(items.length))]
    if (some === undefined || other === undefined) return list
    const edits: ((given: List) => List)[] = [
      L.deleteAt(some[0]),
      L.filter(() => random(10) > 0),
      L.dropLeft(random(4)),
      L.dropRight(random(MAX_WIDTH)),
      L.upsertAt(some[0], other[1]),
      L.dedup,
      (given) => L.fromItems(given),
      (given) =>
        L.getMonoid<Handle>().concat(
          given,
          L.takeLeft(items.length > 300 ? 3 : random(items.length * 2))(given),
        ),
      (given) => L.getMonoid<Handle>().concat(ownedPart(leases.at(0)?.list ?? given), given),
    ]
    return edits[random(edits.length)](edits[random(edits.length)](list))
  }
  const throwing = (): never => {
    injected++
    throw new Error('thrown')
  }

  const act = () => {
    const choice = random(20)
    if (choice < 6) {
      start(owner.modify(pipeline))
    } else if (choice < 10) {
      const adds = [L.insert, L.upsertAt, () => (list: List) => list, throwing]
      start(owner.adopt(...newItem(), adds[random(adds.length)]))
    } else if (choice < 11) {
      const adds = [L.insertMany, L.upsertMany, () => (list: List) => list, throwing]
      start(owner.adoptMany(Array.from({ length: random(4) }, newItem), adds[random(adds.length)]))
    } else if (choice < 13) {
      const before = owner.read()
      const after = closed ? before : pipeline(before)
      const kept = partsOf([after])
      const gone = (part: string | Handle) => resources.has(part) && !kept.has(part)
      for (const part of partsOf([before]))
        if (gone(part)) Object.assign(resources.get(part) ?? {}, { handedBack: true })
      const expected = closed
        ? E.left([{ _tag: 'Closed' }])
        : E.right([...before].filter((item) => item.some(gone)))
      const result = Promise.resolve(owner.disown(() => after)())
      running.push(result.then((actual) => (assert.deepEqual(actual, expected), actual)))
    } else if (choice < 14) {
      start(owner.modify(throwing))
    } else if (choice < 16) {
      const result = Promise.resolve(owner.retain())
      running.push(result.then((lease) => (E.isRight(lease) && leases.push(lease.right), lease)))
    } else if (choice < 19) {
      for (const lease of leases.splice(random(leases.length), 1))
        [lease.release, lease.release].forEach(start)
    } else if (random(10) === 0) {
      closed = true
      start(owner.close)
    }
  }

  const settleAndCheck = async () => {
    for (const call of running) {
      const result = await call
      if (E.isLeft(result))
        reported += result.left.filter(({ _tag }) => !_tag.includes('Close')).length
    }
    running.length = 0
    const held = partsOf([owner.read(), ...leases.map((lease) => lease.list)])
    for (const [identity, { open, handedBack }] of resources) {
      assert.strictEqual(
        open,
        handedBack || held.has(identity),
        'open exactly if held or handed back',
      )
    }
    assert.deepEqual([mistakes, reported], [[], injected])
  }

  for (let step = 0; step < 40; step++) {
    for (let overlapping = 1 + random(3); overlapping > 0; overlapping--) act()
    await settleAndCheck()
  }
  closed = true
  start(owner.close)
  do {
    leases
      .splice(0)
      .map((lease) => lease.release)
      .forEach(start)
    await settleAndCheck()
  } while (leases.length > 0)
  return [...resources.values()].filter(({ open, handedBack }) => open && !handedBack).length
}

describe.each([
  ['Owner', false],
  ['TaskOwner', true],
])('%s', (_, isAsync) => {
  test.each(MODULES)(
    'of a %s list keeps open exactly what a kept version holds',
    async (_name, L) => {
      const ownership = fc.constantFrom<Ownership>('keys', 'values', 'both')
      await fc.assert(
        fc.asyncProperty(
          fc.integer(),
          fc.noBias(fc.nat(MAX_WIDTH * 5 + 40)),
          ownership,
          async (seed, size, owned) => {
            expect(await simulate(seed, size, isAsync, L, owned)).toBe(0)
          },
        ),
        runs(40),
      )
    },
  )
})
