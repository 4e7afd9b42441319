// Whole programs on an operating system that, like a real one, hands out the lowest free descriptor.
// The claim: each resource that was handed over is disposed of exactly once, and never while a list or a
// lease holds it, or else a `Left` names it.
import { closeSync, existsSync, fstatSync, openSync, readdirSync, statSync } from 'node:fs'
import { setImmediate } from 'node:timers/promises'
import fc from 'fast-check'
import * as E from 'fp-ts/Either'
import { pipe } from 'fp-ts/function'
import * as O from 'fp-ts/Option'
import * as TE from 'fp-ts/TaskEither'
import { Policy, Sorted, TaskOwner } from 'fp-ts-string-list'
import { Arrivals } from '../../src/internal/ownership/arrivals'
import { OwnerState } from '../../src/internal/ownership/ownerState'
import { randomFrom } from '../support/arbitraries'
import { runs } from '../support/effort'
import { useFolder } from '../support/helpers'
import { explode, OWNERS } from './fixtures'

type List = Sorted.Sorted<number>
type Files = TaskOwner.TaskOwner<never, List>
type Step = TE.TaskEither<unknown, unknown>

interface System {
  open(name: string): number
  close(fd: number): void
}

const fakeSystem = (): System => {
  const used: boolean[] = []
  return {
    open: () => {
      const fd = used.concat(false).indexOf(false)
      used[fd] = true
      return fd
    },
    close: (fd) => (used[fd] = false),
  }
}

const simulate = async (
  seed: number,
  [name, Owners, Effect]: (typeof OWNERS)[number],
  system: System,
) => {
  const random = randomFrom(seed)
  const mistakes = new Set<string>()
  /** Each file has a key of its own, so an item is right only if its descriptor is open on that file. */
  const fileOf = new Map<number, string>()
  const holders = new Set<() => Iterable<readonly [string, number]>>()
  const forgotten: { keys: string[]; end: Step }[] = []
  let [serial, waiting] = [0, 0]

  const checkHeld = () => {
    for (const items of holders)
      for (const [key, fd] of items()) if (fileOf.get(fd) !== key) mistakes.add('held, but closed')
  }
  const open = (key: string) => {
    const fd = system.open(key)
    fileOf.set(fd, key)
    return fd
  }
  const newItem = () => [`file${++serial}`, open(`file${serial}`)] as const
  const pause: TE.TaskEither<never, void> =
    name === 'Owner'
      ? Effect.of(undefined)
      : async () => {
          waiting++
          for (let turns = random(30); turns > 0; turns--) await Promise.resolve()
          waiting--
          return E.right(undefined)
        }
  const after = <B>(next: () => TE.TaskEither<unknown, B>) => Effect.chain(next)(pause)
  const policy = Policy.ownValues((fd: number, key: string) =>
    pipe(
      pause,
      Effect.map(() => {
        if (fileOf.get(fd) !== key) return void mistakes.add('closed twice')
        fileOf.delete(fd)
        system.close(fd)
        checkHeld()
      }),
    ),
  )

  const stepOf = (owner: Files, versions: List[]): Step => {
    const anyKey = () => Sorted.keys(owner.read()).at(random(3)) ?? 'none'
    const acquire = () => {
      const key = `file${++serial}`
      return owner.acquire(
        key,
        after(() => Effect.of(open(key))),
        Sorted.insert,
      )
    }
    const forget = (items: Iterable<readonly [string, number]>, release: Step) => {
      const holder = () => items
      holders.add(holder)
      forgotten.push({
        keys: [...items].map(([key]) => key),
        end: () => (holders.delete(holder), release()),
      })
    }
    const steps: (() => Step)[] = [
      () => owner.adopt(...newItem(), Sorted.insert),
      () => owner.adoptMany([newItem(), newItem()], (items) => Sorted.insertMany(items.slice(1))),
      () => owner.modify(Sorted.deleteAt(anyKey())),
      () => owner.modify(Sorted.dropLeft(1)),
      () => owner.modify((list) => versions.at(random(versions.length)) ?? list),
      () =>
        Owners.withLease(acquire())(({ key, value }) => {
          const holder = () => [[key, value] as const]
          holders.add(holder)
          return after(() => Effect.of(holders.delete(holder)))
        }),
    ]
    const slips: (() => Step)[] = [
      explode,
      () =>
        pipe(
          acquire(),
          Effect.map(({ key, value, release }) => {
            forget([[key, value]], release)
          }),
        ),
      () =>
        pipe(
          owner.retainAt(anyKey()),
          Effect.map(
            O.map(({ key, value, release }) => {
              forget([[key, value]], release)
            }),
          ),
        ),
      () =>
        pipe(
          owner.retain,
          Effect.map(({ list, release }) => {
            forget(list, release)
          }),
        ),
    ]
    const from = random(12) === 0 ? slips : steps
    return after(() =>
      pipe(
        from[random(from.length)](),
        Effect.orElseW(() => Effect.of(undefined)),
        Effect.map(() => {
          versions.push(owner.read())
          checkHeld()
        }),
      ),
    )
  }

  const first: List = Sorted.fromItems(Array.from({ length: random(3) }, newItem))
  const program = Owners.scoped(policy)(first)((owner) => {
    holders.add(owner.read)
    const versions = [owner.read()]
    const inParallel = () =>
      Effect.sequenceArray(Array.from({ length: 1 + random(4) }, () => stepOf(owner, versions)))
    return Effect.sequenceSeqArray(Array.from({ length: 8 }, inParallel))
  })

  for (let tries = 1 + random(3); tries > 0; tries--) {
    const result = await program()
    do await setImmediate()
    while (waiting > 0)
    const failures = E.isLeft(result) ? result.left : []
    // A lease on a version has no key, so it stands for all the keys of that version.
    const isNamed = (key: string) =>
      failures.some((one) => one._tag === 'StillLeased' && (one.key ?? key) === key) &&
      forgotten.some(({ keys }) => keys.includes(key))
    if (![...fileOf.values()].every(isNamed)) mistakes.add('left open, and not named')
    for (const { end } of forgotten.splice(0)) await end()
    if (fileOf.size > 0) mistakes.add('never closed')
  }
  return [...mistakes]
}

describe.each(OWNERS)('%s', (...owners) => {
  test('disposes of each resource once, or names it', () =>
    fc.assert(
      fc.asyncProperty(fc.noBias(fc.integer()), async (seed) => {
        expect(await simulate(seed, owners, fakeSystem())).toEqual([])
      }),
      runs(1500),
    ))

  test.each([
    [
      'held, but closed',
      () => jest.spyOn(Arrivals.prototype, 'isNewerThan').mockReturnValue(false),
    ],
    [
      'left open, and not named',
      () => jest.spyOn(OwnerState.prototype, 'forgottenLeases').mockReturnValue([]),
    ],
  ])('the model catches a planted fault: %s', async (mistake, plant) => {
    const spy = plant()
    const found: string[] = []
    for (let seed = 0; seed < 50; seed++)
      found.push(...(await simulate(seed * 7919, owners, fakeSystem())))
    spy.mockRestore()
    expect(found).toContain(mistake)
  })
})

describe('on real files', () => {
  const folder = useFolder()
  const onUnix = existsSync('/dev/fd') ? test : test.skip

  onUnix('no descriptor is left open', async () => {
    // Only descriptors of this test's files count, since an earlier test in the process may still be closing its own.
    const inodes = new Set<number | undefined>()
    const count = () =>
      readdirSync('/dev/fd').filter((fd) =>
        inodes.has(statSync(`/dev/fd/${fd}`, { throwIfNoEntry: false })?.ino),
      ).length
    let most = 0
    const system: System = {
      open: (name) => {
        const fd = openSync(`${folder.path}/${name}`, 'w')
        inodes.add(fstatSync(fd).ino)
        most = Math.max(most, count())
        return fd
      },
      close: closeSync,
    }
    for (let seed = 0; seed < 10; seed++)
      expect(await simulate(seed * 7919, OWNERS[1], system)).toEqual([])
    expect(most).toBeGreaterThan(3)
    expect(count()).toBe(0)
  })
})
