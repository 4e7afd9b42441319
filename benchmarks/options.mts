import { Command, InvalidArgumentError, Option } from 'commander'
import { IS_CLONE } from './installed.mjs'
import { LIBRARIES } from './libraries/index.mjs'
import { ARRIVALS, KEY_SETS, STRINGS } from './model.mjs'
import { USUAL_LIBRARIES } from './plan.mjs'
import type { Choice } from './plan.mjs'
import { EVERYDAY, FAMILY_NAMES, isOwn, operationsOf, WORKLOADS } from './workloads/index.mjs'

export interface Options extends Partial<Choice> {
  readonly input?: string
  readonly null?: true
  readonly encoding?: string
  readonly seed: number
  readonly json?: true
  readonly chart?: string
  readonly check?: true
  readonly full?: true
  readonly floors?: string
  readonly writeFloors?: true | readonly string[]
}

/** Past this, the peers outgrow the default heap. */
export const MAX_SIZE = 2_000_000

const whole =
  (least: number, most: number) =>
  (text: string): number => {
    if (/^\d+$/.test(text) && Number(text) >= least && Number(text) <= most) return Number(text)
    throw new InvalidArgumentError(`Use whole numbers from ${least} to ${most}.`)
  }

const namesFrom =
  (known: readonly string[], shown = known) =>
  (text: string): string[] =>
    text.split(',').map((name) => {
      if (known.includes(name)) return name
      throw new InvalidArgumentError(`Choose from ${shown.join(', ')}.`)
    })

const parseOperations = (text: string): string[] => {
  const names = Object.keys(WORKLOADS)
  return namesFrom(
    [...FAMILY_NAMES, ...names],
    [...FAMILY_NAMES, ...names.filter((name) => !isOwn(name))],
  )(text).flatMap((name) => {
    const family = FAMILY_NAMES.find((one) => one === name)
    return family ? operationsOf(family) : name
  })
}

const listOption = (name: string, what: string, known: readonly string[]): Option =>
  new Option(`--${name} <list>`, `${what}: ${known.join(', ')}`).argParser(namesFrom(known))

const LIBRARY_NAMES = Object.keys(LIBRARIES)

const NAME = IS_CLONE ? 'npm run bench --' : 'npx fp-ts-string-list bench'

const command = new Command(NAME)
  .description(
    "Would fp-ts-string-list be faster than what you have, on your keys? This times it beside fp-ts's " +
      'ReadonlyRecord and ReadonlyMap, the native Map, and the persistent maps that your project has installed. ' +
      'On an idle machine it ends within a minute, for up to 100,000 keys and 10 MB.\n\n' +
      `  ${NAME} --input keys.txt\n  git ls-files -z | ${NAME} --input - --null`,
  )
  .addOption(
    new Option(
      '--input <file>',
      'your own keys, one a line; blank lines and spaces around a key are ignored; - for standard input',
    ).conflicts(['keys', 'check', 'writeFloors']),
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
  .option('--json', `print JSON${IS_CLONE ? '; run with `npm run -s` to keep npm quiet' : ''}`)
  .option('--chart <file.svg>', 'also draw a chart')
  .option(
    '--sizes <list>',
    'numbers of keys, with commas between (default: all of the input, or 1000,10000)',
    (text) => text.split(',').map(whole(1, MAX_SIZE)),
  )
  .option(
    '--operations <list>',
    `some of: ${EVERYDAY.join(', ')}`,
    IS_CLONE ? parseOperations : namesFrom(EVERYDAY),
  )
  .option('--seed <number>', 'for choosing and shuffling keys', whole(0, 2 ** 32 - 1), 1)
  .helpOption('-h, --help', 'show this text')
  .showSuggestionAfterError(false)

// These need the development packages, or the floors.
if (IS_CLONE)
  command
    .optionsGroup('For maintainers:')
    .option('--libraries <list>', `all, or some of: ${LIBRARY_NAMES.join(', ')}`, (text) =>
      text === 'all' ? USUAL_LIBRARIES : namesFrom(LIBRARY_NAMES)(text),
    )
    .addOption(listOption('keys', 'key sets', KEY_SETS))
    .addOption(listOption('strings', 'keys as strings of their own, or cut from one text', STRINGS))
    .addOption(listOption('arrivals', 'the order that keys come in', ARRIVALS))
    .option(
      '--check',
      'measure the targets, or those that the other flags leave, and exit 1 if one is past its floor or has none',
    )
    .addOption(
      new Option(
        '--write-floors [reports...]',
        'set the floors from a run of the targets, or from the worst scores in saved outputs of --check --json',
      ).conflicts(['check', 'full']),
    )
    .option('--floors <file>', 'the file of floors (default: benchmarks/floors.json)')
    .option(
      '--full',
      'every operation, library, size and kind of key, and all targets; takes hours',
    )
    .addHelpText(
      'after',
      `\n--operations also takes these, and their families:\n${FAMILY_NAMES.map((family) => `  ${family}: ${operationsOf(family).join(', ')}`).join('\n')}`,
    )

/** The package's command has one subcommand, `bench`. Without it, it shows the help. */
export const parseOptions = (): Options => {
  const given = process.argv.slice(2)
  if (IS_CLONE || given[0] === 'bench')
    return command.parse(given.slice(IS_CLONE ? 0 : 1), { from: 'user' }).opts<Options>()
  if (given.length === 0 || ['-h', '--help'].includes(given[0])) command.help()
  return command.error(`error: unknown command ${JSON.stringify(given[0])}; use: ${NAME}`)
}
