// Calls on a TaskOwner, with opens and disposers that end in whatever order a scheduler picks.
import assert from 'node:assert'
import { setImmediate } from 'node:timers/promises'
import fc from 'fast-check'
import * as E from 'fp-ts/Either'
import * as O from 'fp-ts/Option'
import { Order, Policy, Sorted, TaskOwner } from 'fp-ts-string-list'
import { PendingDisposal, PendingDisposals } from '../../src/internal/ownership/pendingDisposals'
import { ResourceTracker } from '../../src/internal/ownership/resourceTracker'
import { Pending, PendingByKey } from '../../src/internal/ownership/pendingByKey'
import { randomFrom } from '../support/arbitraries'
import { runs, testInFull } from '../support/effort'
import { MODULES } from '../support/helpers'

/** `alive` from its open until its disposer starts, or until it is handed back. */
class Handle {
  alive = true
  constructor(private readonly dispose: (handle: Handle) => Promise<E.Either<string, void>>) {}
  async [Symbol.asyncDispose]() {
    if (E.isLeft(await this.dispose(this))) throw new Error('failed')
  }
}
type Value = Handle | { readonly handles: readonly Handle[] }
type List = Sorted.Sorted<Value>
type Items = Iterable<readonly [string, Value]>
type Result<B> = E.Either<TaskOwner.Failures<unknown>, B>
interface Held {
  readonly items: Items
  readonly release: () => Promise<Result<void>>
}

const POLICIES = [
  'borrowed',
  'keys',
  'values',
  'both',
  'inside',
  'inside and keys',
  'disposable',
] as const

const handlesOf = (value: Value) => (value instanceof Handle ? [value] : value.handles)

const simulate = async (
  scheduler: fc.Scheduler,
  seed: number,
  L: typeof Sorted,
  kind: (typeof POLICIES)[number],
) => {
  const random = randomFrom(seed)
  const pick = <T>(...choices: T[]) => choices[random(choices.length)]
  const ownsKeys = /keys|both/.test(kind)
  const ownsHandles = !['borrowed', 'keys'].includes(kind)
  // A key is owned by its text, so only where keys are borrowed do they come in two spellings.
  const folds = L === Sorted && !ownsKeys
  const anyKey = () => pick('a', 'b', 'c', 'd', folds ? 'A' : 'a')

  const mistakes: string[] = []
  const check = (holds: boolean, mistake: string) => holds || mistakes.push(mistake)
  const [handles, pool]: Handle[][] = [[], []]
  const [files, unlinking, opening] = [new Set<string>(), new Set<string>(), new Set<string>()]
  const leases = new Set<Held>()
  let running = 0

  const isHeld = (part: string | Handle) =>
    [owner.read() as Items, ...[...leases].map(({ items }) => items)].some((items) =>
      [...items].some(([key, value]) => key === part || handlesOf(value).includes(part as Handle)),
    )

  /** Succeeds, fails or throws; at once, or when the scheduler says. */
  const effect = <B>(finish: (succeeds: boolean) => B): Promise<E.Either<string, B>> => {
    const fate = random(8)
    const end = () => {
      const value = finish(fate > 1)
      if (fate === 0) throw new Error('thrown')
      return fate === 1 ? E.left('failed') : E.right(value)
    }
    return random(4) === 0
      ? Promise.resolve(end())
      : scheduler.schedule(Promise.resolve()).then(end)
  }

  const closeHandle = (handle: Handle) => {
    check(handle.alive, 'disposed of twice in one life')
    check(!isHeld(handle), 'disposed of while held')
    handle.alive = false
    if (random(2) === 0) pool.push(handle)
    return effect(() => undefined)
  }
  const unlink = (key: string) => () => {
    check(files.delete(key), 'disposed of twice in one life')
    check(!isHeld(key) && !opening.has(key), 'disposed of while held')
    unlinking.add(key)
    return effect(() => void unlinking.delete(key))
  }
  const close = (value: Value) => () => closeHandle(value as Handle)
  const inside = Policy.ownInside(handlesOf, close)
  const policy = {
    borrowed: Policy.borrowed,
    keys: Policy.ownKeys(unlink),
    values: Policy.ownValues(close),
    both: Policy.ownBoth(unlink, close),
    inside,
    'inside and keys': { ...inside, key: O.some(unlink) },
    disposable: Policy.asyncDisposable,
  }[kind] as typeof inside
  const owner = TaskOwner.make(policy)(L.empty<Value>(folds ? Order.caseInsensitive : undefined))()

  const create = (key: string, pooled: boolean): Value => {
    const one = () => {
      const handle = (pooled ? pool.pop() : undefined) ?? new Handle(closeHandle)
      handle.alive = true
      handles.push(handle)
      return handle
    }
    files.add(key)
    return kind.startsWith('inside') ? { handles: Array.from({ length: random(3) }, one) } : one()
  }
  const open = (key: string) => () => {
    const name = key.toLowerCase()
    check(!opening.has(name), 'two opens of one key overlap')
    check(!unlinking.has(key), 'an open overlaps the disposal of its key')
    opening.add(name)
    return effect(
      (succeeds) => (opening.delete(name), succeeds ? create(key, true) : (undefined as never)),
    )
  }

  const anyAdd = () =>
    pick<(key: string, value: Value) => (list: List) => List>(
      L.insert,
      L.upsertAt,
      (key, value) => (list) => L.takeRight(2)(L.insert(key, value)(L.deleteAt(key)(list))),
      () => (list) => list,
      () => assert.fail('thrown'),
    )
  const anyEdit = () =>
    pick<(list: List) => List>(
      L.deleteAt(anyKey()),
      L.dropLeft(1),
      L.clear,
      L.map((value) => (value instanceof Handle ? value : { ...value })),
    )

  const start = <B>(call: () => Promise<Result<B>>, then: (value: B) => unknown = () => 0) => {
    running++
    void call().then((result) => {
      running--
      if (E.isRight(result)) then(result.right)
      else
        check(
          result.left.every(({ _tag }) => _tag !== 'AlreadyDisposed' && _tag !== 'NotAdopted'),
          'refused a live resource',
        )
    })
  }
  const keep = (lease: TaskOwner.Lease<unknown, List> | TaskOwner.ItemLease<unknown, Value>) => {
    const items: Items = 'list' in lease ? lease.list : [[lease.key, lease.value]]
    for (const [key, value] of items) {
      const isAlive = (!ownsKeys || files.has(key)) && handlesOf(value).every(({ alive }) => alive)
      check(isAlive, 'disposed of while held')
    }
    leases.add({ items, release: lease.release })
  }
  const release = (lease: Held) => {
    leases.delete(lease)
    start(lease.release)
  }
  const handedBack = new Set<string | Handle>()

  const act = () => {
    const [choice, key] = [random(40), anyKey()]
    if (choice < 15) start(owner.acquire(key, open(key), anyAdd()), keep)
    else if (choice < 18) start(owner.retainAt(key), O.map(keep))
    else if (choice < 20) start(owner.retain, keep)
    else if (choice < 28) [...leases].splice(random(leases.size), 1).forEach(release)
    else if (choice < 34) start(owner.modify(anyEdit()))
    else if (choice < 37) start(owner.adopt(key, create(key, false), anyAdd()))
    else if (choice < 39) {
      start(owner.disown(anyEdit()), (items) => {
        for (const [one, value] of items)
          for (const part of [one, ...handlesOf(value)]) handedBack.add(part)
      })
    } else if (random(3) === 0) {
      start(owner.close)
    }
  }

  for (let step = 0; step < 50; step++) {
    for (let calls = random(3); calls > 0; calls--) act()
    if (scheduler.count() > 0 && random(3) > 0) await scheduler.waitNext(1)
    if (random(3) === 0) await setImmediate()
  }
  start(owner.close)
  do {
    ;[...leases].forEach(release)
    if (scheduler.count() > 0) await scheduler.waitNext(1)
    await setImmediate()
  } while (scheduler.count() + leases.size > 0)

  check(running === 0, 'a call never ended')
  const left = [
    ...(ownsHandles ? handles.filter(({ alive }) => alive) : []),
    ...(ownsKeys ? files : []),
  ]
  check(
    left.every((part) => handedBack.has(part)),
    'never disposed of',
  )
  return [...new Set(mistakes)]
}

/** One fault can show as several mistakes, in any order, so `only` picks the one to look for. */
const holdsUp = (L: typeof Sorted, count: number, only?: string) =>
  fc.assert(
    fc.asyncProperty(
      fc.scheduler(),
      fc.noBias(fc.integer()),
      fc.constantFrom(...POLICIES),
      async (scheduler, seed, kind) => {
        const mistakes = await simulate(scheduler, seed, L, kind)
        assert.deepStrictEqual(
          mistakes.filter((one) => one === (only ?? one)),
          [],
        )
      },
    ),
    { ...runs(count), endOnFailure: true },
  )

test.each(MODULES)('any interleaving on a %s list disposes of each life once, and ends', (_, L) =>
  holdsUp(L, 300),
)

describe('the model catches', () => {
  const faults: [string, () => unknown][] = [
    [
      'never disposed of',
      () =>
        jest
          .spyOn(PendingDisposals.prototype, 'add')
          .mockImplementation((resource) =>
            Object.assign(new PendingDisposal(resource), { stage: 'finished' }),
          ),
    ],
    [
      'disposed of twice in one life',
      () => jest.spyOn(PendingDisposals.prototype, 'cancel').mockReturnValue(),
    ],
    [
      'disposed of while held',
      () => jest.spyOn(ResourceTracker.prototype, 'holdVersion').mockReturnValue(() => []),
    ],
    [
      'two opens of one key overlap',
      () => jest.spyOn(PendingByKey.prototype, 'oldest').mockReturnValue(undefined),
    ],
    ['a call never ended', () => jest.spyOn(Pending.prototype, 'wake').mockReturnValue()],
  ]
  for (const [mistake, plant] of faults) {
    testInFull(`a planted fault: ${mistake}`, async () => {
      plant()
      const error = await holdsUp(Sorted, 300, mistake)
        .catch((cause: unknown) => cause)
        .finally(() => jest.restoreAllMocks())
      expect(((error as Error).cause as assert.AssertionError).actual).toContain(mistake)
    })
  }
})
