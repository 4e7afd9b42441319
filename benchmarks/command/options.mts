import { createRequire } from 'node:module'
import { Command, Option } from 'commander'
import { namesFrom, sizesFrom, whole } from '../harness/program.mjs'
import { EVERYDAY } from '../workloads/index.mjs'

export interface Options {
  readonly input?: string
  readonly null?: true
  readonly encoding?: string
  readonly json?: true
  readonly chart?: string
  readonly sizes?: readonly number[]
  readonly operations?: readonly string[]
  readonly seed: number
}

/** Twice the longest path on Linux. V8 hashes much longer strings by their length alone, and a `Map` of them is quadratic. */
export const MAX_KEY_LENGTH = 8192

const { version } = createRequire(import.meta.url)('fp-ts-string-list/package.json') as {
  version: string
}

const NAME = 'npx fp-ts-string-list bench'

const command = new Command(NAME)
  .description(
    "Would fp-ts-string-list be faster than what you have, on your keys? This times it beside fp-ts's " +
      'ReadonlyRecord and ReadonlyMap, the native Map, and the persistent maps that your project has installed. ' +
      'On an idle machine it takes about a minute at most, for up to 100,000 keys and 10 MB.\n\n' +
      `  ${NAME} --input keys.txt\n  git ls-files -z | ${NAME} --input - --null`,
  )
  .option(
    '--input <file>',
    `your own keys, one a line, of up to ${MAX_KEY_LENGTH} characters; blank lines and spaces around a key are ignored; - for standard input`,
  )
  .addOption(
    new Option(
      '-z, --null',
      'the keys are UTF-8 and separated by NULs, as from find -print0',
    ).conflicts('encoding'),
  )
  .option(
    '--encoding <name>',
    "the input's encoding (default: UTF-8, or UTF-16 by its byte order mark)",
  )
  .option('--json', 'print JSON')
  .option('--chart <file.svg>', 'also draw a chart')
  .option(
    '--sizes <list>',
    'numbers of keys, with commas between (default: all of the input, or 1000,10000)',
    sizesFrom,
  )
  .option('--operations <list>', `some of: ${EVERYDAY.join(', ')}`, namesFrom(EVERYDAY))
  .option('--seed <number>', 'for choosing and shuffling keys', whole(0, 2 ** 32 - 1), 1)
  .version(version, '-V, --version', 'show the version')
  .helpOption('-h, --help', 'show this text')
  .showSuggestionAfterError(false)

/** The package's command has one subcommand, `bench`. Without it, it shows the help. */
export const parseOptions = (): Options => {
  const given = process.argv.slice(2)
  if (given[0] === 'bench') return command.parse(given.slice(1), { from: 'user' }).opts<Options>()
  if (given.length === 0) command.help()
  if (['-h', '--help', '-V', '--version'].includes(given[0]))
    command.parse([given[0]], { from: 'user' })
  return command.error(`error: unknown command ${JSON.stringify(given[0])}; use: ${NAME}`)
}
