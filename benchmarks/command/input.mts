// The user's own keys.
import { Text, Unsorted } from 'fp-ts-string-list'
import * as E from 'fp-ts/lib/Either.js'
import { pipe } from 'fp-ts/lib/function.js'
import { fstatSync } from 'node:fs'
import { linesOf, nameOf, readWith } from '../harness/files.mjs'
import { MAX_KEY_LENGTH, type Options } from './options.mjs'

type Keys = E.Either<string, Unsorted.Unsorted>

/** Text has no control characters, apart from tabs, line ends and a few that old files hold. */
// eslint-disable-next-line no-control-regex -- they are what it looks for
const isBinary = Unsorted.some((key) => /[\0-\x08\x0e-\x19]/.test(key))

const NOT_TEXT =
  'it is binary; if NULs separate its keys, give --null, and if it is UTF-16, give --encoding'

const byLines = (bytes: Uint8Array, encoding?: string): Keys =>
  pipe(
    linesOf(bytes, encoding),
    E.mapLeft((reason) => (bytes.includes(0) ? NOT_TEXT : reason)),
    E.filterOrElse(
      (keys) => !isBinary(keys),
      () => NOT_TEXT,
    ),
  )

/** Such keys are file names, so their spaces and line ends count. */
const byNuls = (bytes: Uint8Array): Keys =>
  pipe(
    E.tryCatch(
      () => new TextDecoder('utf-8', { fatal: true }).decode(bytes),
      () => 'it is binary, or not UTF-8',
    ),
    E.filterOrElse(
      (text) => text === '' || text.includes('\0'),
      () => 'it has no NUL; for one key a line, leave out --null',
    ),
    E.map(Text.split('\0', { nonEmpty: true })),
    E.filterOrElse(
      (keys) => !isBinary(keys),
      () => 'it is binary',
    ),
  )

/** The distinct keys of `--input`; none without that flag. */
export const readInput = async (options: Options): Promise<readonly string[]> => {
  const { input, encoding, sizes = [] } = options
  if (input === undefined) {
    if (encoding !== undefined || options.null)
      throw new Error(`--${options.null ? 'null' : 'encoding'} needs --input`)
    if (fstatSync(0).isFIFO()) console.error('note: standard input is read only with --input -')
    return []
  }
  const read = await readWith(input, (bytes) =>
    options.null ? byNuls(bytes) : byLines(bytes, encoding),
  )()
  if (E.isLeft(read)) throw new Error(read.left)
  const long = Unsorted.keys(read.right).find((key) => key.length > MAX_KEY_LENGTH)
  if (long !== undefined)
    throw new Error(
      `${nameOf(input)} has a key of ${long.length} characters, which starts ${JSON.stringify(long.slice(0, 20))}; the limit is ${MAX_KEY_LENGTH}`,
    )
  const keys = Unsorted.keys(Unsorted.dedup(read.right))
  const needed = Math.max(...sizes)
  if (keys.length === 0) throw new Error(`${nameOf(input)} is empty`)
  if (keys.length < needed)
    throw new Error(
      `${nameOf(input)} has ${keys.length} distinct lines, and the run needs ${needed}`,
    )
  return keys
}
