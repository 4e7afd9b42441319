// Undo and redo. Versions share their unchanged parts, so a history is simply all of them.
import type { Db } from './tables'

export interface Replica {
  readonly versions: readonly Db[]
  /** The position of the present version. */
  readonly at: number
  /** The last version that the other replica is known to have. */
  readonly synced: Db
}

export const start = (db: Db): Replica => ({ versions: [db], at: 0, synced: db })

export const present = ({ versions, at }: Replica): Db => versions[at]

export const edit =
  (f: (db: Db) => Db) =>
  (replica: Replica): Replica => ({
    ...replica,
    versions: [...replica.versions.slice(0, replica.at + 1), f(present(replica))],
    at: replica.at + 1,
  })

export const undo = (replica: Replica): Replica => ({ ...replica, at: Math.max(replica.at - 1, 0) })

export const redo = (replica: Replica): Replica => ({
  ...replica,
  at: Math.min(replica.at + 1, replica.versions.length - 1),
})
