import { accessSync, constants, fstatSync, statSync } from 'node:fs'
import { readFile } from 'node:fs/promises'
import { dirname, resolve } from 'node:path'
import { buffer } from 'node:stream/consumers'
import { getSystemErrorMap } from 'node:util'
import * as E from 'fp-ts/lib/Either.js'
import { flow, pipe } from 'fp-ts/lib/function.js'
import * as TE from 'fp-ts/lib/TaskEither.js'
import { Text, Unsorted } from 'fp-ts-string-list'

/** npm runs our own scripts in the package's folder, but a path is meant from where it was typed. */
export const asTyped = (path: string): string =>
  resolve(
    (process.env.npm_package_name === 'fp-ts-string-list' && process.env.INIT_CWD) || '',
    path,
  )

export const reasonOf = (cause: unknown): string => {
  const { errno, message } = cause as NodeJS.ErrnoException
  return getSystemErrorMap().get(errno ?? 0)?.[1] ?? message
}

/** Says so before a long run, not after it. */
export const checkWritable = (file: string): void => {
  try {
    const found = statSync(asTyped(file), { throwIfNoEntry: false })
    if (found?.isDirectory()) throw new Error('it is a folder')
    accessSync(found ? asTyped(file) : dirname(asTyped(file)), constants.W_OK)
  } catch (cause) {
    throw new Error(`cannot write ${JSON.stringify(file)}: ${reasonOf(cause)}`, { cause })
  }
}

/** Whether writing `output` would overwrite `input`, by any name or link. */
export const isSameFile = (input: string, output: string): boolean => {
  const statOf = (file: string) => statSync(asTyped(file), { throwIfNoEntry: false, bigint: true })
  const [read, written] = [
    input === '-' ? fstatSync(0, { bigint: true }) : statOf(input),
    statOf(output),
  ]
  return read?.isFile() === true && read.dev === written?.dev && read.ino === written.ino
}

export const nameOf = (file: string): string =>
  file === '-' ? 'standard input' : JSON.stringify(file)

/** Reads a file, or standard input for `-`. A failure is one line that names the cause. */
export const readWith = <A,>(
  file: string,
  parse: (bytes: Uint8Array) => E.Either<string, A>,
): TE.TaskEither<string, A> =>
  pipe(
    TE.tryCatch(() => (file === '-' ? buffer(process.stdin) : readFile(asTyped(file))), reasonOf),
    TE.chainEitherK(parse),
    TE.mapLeft((reason) => `cannot read ${nameOf(file)}: ${reason}`),
  )

/** The lines that are not blank, without the spaces around them. */
export const linesOf = (
  bytes: Uint8Array,
  encoding?: string,
): E.Either<string, Unsorted.Unsorted> =>
  pipe(
    Text.decodeLines(bytes, encoding),
    E.bimap(
      ({ message }) => `${message} (--encoding)`,
      flow(
        Unsorted.mapKeys((line) => line.trim()),
        Unsorted.deleteEmpty,
      ),
    ),
  )

export const readLines = (
  file: string,
  encoding?: string,
): TE.TaskEither<string, Unsorted.Unsorted> => readWith(file, (bytes) => linesOf(bytes, encoding))
