// A bounded pool of open files, keyed by path. The least recently used one is closed first.
import { open } from 'node:fs/promises'
import type { FileHandle } from 'node:fs/promises'
import * as E from 'fp-ts/Either'
import * as TE from 'fp-ts/TaskEither'
import { Cache, Policy } from 'fp-ts-string-list'

const closing = Policy.ownValues((file: FileHandle) => TE.tryCatch(() => file.close(), E.toError))

export const makePool = (capacity: number) => {
  const files = Cache.make(closing)({
    open: (path) => TE.tryCatch(() => open(path), E.toError),
    capacity,
  })()

  /** The file stays open for as long as `use` runs. If all files are in use, a new one waits its turn. */
  const withFile = <B>(path: string, use: (file: FileHandle) => Promise<B>) =>
    files.use(path, TE.tryCatchK(use, E.toError))

  return { withFile, close: files.close }
}
