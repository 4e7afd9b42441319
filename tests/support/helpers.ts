import { spawnSync } from 'node:child_process'
import { mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import * as E from 'fp-ts/Either'
import * as O from 'fp-ts/Option'
import { Sorted, Unsorted } from 'fp-ts-string-list'

export const someOf = <A>(option: O.Option<A>) => {
  if (O.isNone(option)) throw new Error('expected some, got none')
  return option.value
}

export const rightOf = <A>(either: E.Either<unknown, A>) => {
  if (E.isLeft(either)) throw new Error(`expected a Right, got ${JSON.stringify(either.left)}`)
  return either.right
}

export const leftOf = <L>(either: E.Either<L, unknown>) => rightOf(E.swap(either))

/** Runs `work` with a spy, and gives what the spy saw. */
export const spiedCalls = (
  spy: { mock: { calls: unknown[] }; mockRestore: () => void },
  work: () => unknown,
) => {
  try {
    work()
    return spy.mock.calls.length
  } finally {
    spy.mockRestore()
  }
}

/** Both modules under one type, for tests of what they have in common. */
export const MODULES = [
  ['Sorted', Sorted],
  ['Unsorted', Unsorted as unknown as typeof Sorted],
] as const

/** A new empty folder for each test of the file. */
export const useFolder = () => {
  const folder = { path: '' }
  beforeEach(() => {
    folder.path = mkdtempSync(join(tmpdir(), 'string-list-'))
  })
  afterEach(() => {
    rmSync(folder.path, { recursive: true, force: true })
  })
  return folder
}

/** Runs one of the project's commands against the built package. */
export const runScript = (script: string, args: readonly string[], input?: Uint8Array | string) =>
  spawnSync(process.execPath, [require.resolve('tsx/cli'), script, ...args], {
    input,
    encoding: 'utf8',
  })

export const TIDY_TEXT = 'pear\nCafé\nox\nPEAR\npear\n'

/** The same keys, as people save them. */
export const UNTIDY_FILES: [string, Uint8Array][] = [
  [
    'with blank lines and spaces',
    Buffer.from('\n pear\t\n\nCafé\u00a0\n   \n ox \nPEAR\npear \n\n'),
  ],
  [
    'with a byte order mark, CRLF and no last line end',
    Buffer.from('\ufeffpear\r\nCafé\r\nox\r\nPEAR\r\npear'),
  ],
  ['in UTF-16', Buffer.from('\ufeffpear \r\n\r\nCafé\r\nox\r\nPEAR\r\npear', 'utf16le')],
]

/** A benchmark's standard error, without its lines of progress. */
export const withoutProgress = (stderr: string): string =>
  stderr.replace(/^\[\d+\/\d+, \d+ s\] .*\n/gm, '')
