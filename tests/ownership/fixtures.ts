import * as E from 'fp-ts/Either'
import * as IOE from 'fp-ts/IOEither'
import * as TE from 'fp-ts/TaskEither'
import { Owner, Policy, Sorted, TaskOwner } from 'fp-ts-string-list'

/** Both owners under one type. Awaiting a plain result changes nothing, so one test serves both. */
export const OWNERS = [
  ['Owner', Owner as unknown as typeof TaskOwner, IOE as unknown as typeof TE],
  ['TaskOwner', TaskOwner, TE],
] as const

/** A new list each time, since a policy owns a list's values once. */
export const abc = () => Sorted.fromRecord<unknown>({ a: 1, b: 2, c: 3 })

export const boom = new Error('boom')
export const explode = (): never => {
  throw boom
}

export const OK = E.right(undefined)
export const THREW = E.left([{ _tag: 'Threw', cause: boom }])
export const CLOSED = E.left([{ _tag: 'Closed' }])

/** The failure of a disposer that returned `left('stuck')`. */
export const stuck = (key: string, part = 'value') => ({
  _tag: 'DisposeFailed',
  part,
  key,
  error: 'stuck',
})

/** An `add` that leaves the list as it is. */
export const decline =
  () =>
  <L>(list: L) =>
    list

/** A log that is empty at the start of each test of the file. `taken` gives its entries and empties it. */
export const useLog = () => {
  const log: unknown[] = []
  const taken = () => log.splice(0)
  beforeEach(() => void taken())
  return { log, taken }
}

/** Policies whose disposer, `note`, adds the resource to `log`. It fails for the resource `'bad'`. */
export const logging = (Effect: typeof TE, log: unknown[]) => {
  const note = (part: unknown) =>
    part === 'bad' ? Effect.left('stuck') : Effect.fromIO<unknown, string>(() => log.push(part))
  return {
    note,
    keys: Policy.ownKeys(note),
    values: Policy.ownValues(note),
    both: Policy.ownBoth(note, note),
    inside: Policy.ownInside((entry: { socks: unknown[] }) => entry.socks, note),
  }
}
