// A list that owns its keys: each is a temporary file, unlinked as it leaves the list.
import { unlinkSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import * as E from 'fp-ts/Either'
import { pipe } from 'fp-ts/function'
import * as IOE from 'fp-ts/IOEither'
import { Owner, Policy, Sorted } from 'fp-ts-string-list'

/** Paths, each with the length of its text. */
type Drafts = Owner.Owner<Error, Sorted.Sorted<number>>
type Problem = Error | Owner.Failures<Error>

const unlinking = Policy.ownKeys((path) =>
  IOE.tryCatch(() => {
    unlinkSync(path)
  }, E.toError),
)

const write = (path: string, text: string, flag: string): IOE.IOEither<Error, void> =>
  IOE.tryCatch(() => {
    writeFileSync(path, text, { flag })
  }, E.toError)

/** The file is adopted as soon as it exists, so that a write that fails halfway leaves nothing. */
const writeDraft = (drafts: Drafts, path: string, text: string): IOE.IOEither<Problem, void> =>
  pipe(
    write(path, '', 'wx'),
    IOE.chainW(() => drafts.adopt(path, text.length, Sorted.insert)),
    IOE.chainW(() => write(path, text, 'w')),
  )

/**
 * Writes each text to a file and keeps those that `accept` picks, whose paths it returns. Every
 * other file is gone afterwards, also if a write fails or `accept` throws.
 */
export const keepAccepted = (
  folder: string,
  texts: readonly string[],
  accept: (path: string) => boolean,
): IOE.IOEither<Owner.Failures<Problem>, readonly string[]> =>
  Owner.scoped(unlinking)(Sorted.empty<number>())((drafts) =>
    pipe(
      texts,
      IOE.traverseSeqArrayWithIndex((i, text) =>
        writeDraft(drafts, join(folder, `draft-${i}`), text),
      ),
      // The empty drafts are unlinked here.
      IOE.chainW(() => drafts.modify(Sorted.filter((_, length) => length > 0))),
      // And here those that are not accepted.
      IOE.chainW(() => drafts.modify(Sorted.filter(accept))),
      // The rest become the caller's.
      IOE.chainW(() => drafts.disown(Sorted.clear)),
      IOE.map((items) => items.map(([path]) => path)),
    ),
  )
