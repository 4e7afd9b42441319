// A bounded pool of open files, keyed by path. The least recently used one is closed first.
import { open } from 'node:fs/promises'
import type { FileHandle } from 'node:fs/promises'
import * as E from 'fp-ts/Either'
import { flow, pipe } from 'fp-ts/function'
import type { IO } from 'fp-ts/IO'
import * as O from 'fp-ts/Option'
import * as TE from 'fp-ts/TaskEither'
import { Policy, TaskOwner, Unsorted } from 'fp-ts-string-list'

type Handles = Unsorted.Unsorted<FileHandle>
export type Pool = TaskOwner.TaskOwner<Error, Handles>
type Problem = Error | TaskOwner.Failures<Error>

const close = (handle: FileHandle): TE.TaskEither<Error, void> =>
  TE.tryCatch(() => handle.close(), E.toError)

export const makePool: IO<Pool> = TaskOwner.make(Policy.ownValues(close))(
  Unsorted.empty<FileHandle>(),
)

/** A pure pipeline. The owner closes whatever falls off its end. */
const touch =
  (capacity: number) =>
  (path: string, handle: FileHandle): ((handles: Handles) => Handles) =>
    flow(
      Unsorted.deleteAt(path)<FileHandle>,
      Unsorted.append(path, handle),
      Unsorted.takeRight(capacity),
    )

/** Makes a file the most recently used, opening it if the pool does not have it. */
export const keepOpen =
  (pool: Pool, capacity: number) =>
  (path: string): TE.TaskEither<Problem, void> =>
  () => {
    const known = pipe(pool.read(), Unsorted.lookup(path))
    if (O.isSome(known)) return pool.modify(touch(capacity)(path, known.value))()
    return pipe(
      TE.tryCatch(() => open(path), E.toError),
      TE.chainW((handle) =>
        pipe(
          pool.adopt(path, handle, touch(capacity)),
          // Only a closed pool leaves the handle with us.
          TE.orElseFirstW(([failure]) =>
            failure._tag === 'Closed' ? close(handle) : TE.right(undefined),
          ),
        ),
      ),
    )()
  }

/** The size of each file now in the pool. The lease keeps them open while the pool moves on. */
export const sizes =
  (pool: Pool): TE.TaskEither<Problem, Unsorted.Unsorted<number>> =>
  async () => {
    const retained = await pool.retain()
    if (E.isLeft(retained)) return retained
    const { list, release } = retained.right
    const sizeOf = (handle: FileHandle): TE.TaskEither<Error, number> =>
      TE.tryCatch(async () => (await handle.stat()).size, E.toError)
    const result = await pipe(list, Unsorted.traverse(TE.ApplicativeSeq)(sizeOf))()
    return pipe(result, E.apFirstW(await release()))
  }
