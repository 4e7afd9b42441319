import { Command, InvalidArgumentError, Option } from 'commander'
import { LIBRARIES } from './libraries/index.mjs'
import { ARRIVALS, KEY_SETS, STRINGS } from './model.mjs'
import { USUAL_LIBRARIES } from './plan.mjs'
import type { Choice } from './plan.mjs'
import { FAMILY_NAMES, isOwn, operationsOf, WORKLOADS } from './workloads/index.mjs'

export interface Options extends Partial<Choice> {
  readonly input?: string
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

export const command = new Command('npm run bench --')
  .description(
    'Measures fp-ts-string-list beside its peers. Lists are separated by commas. By default it runs ' +
      'the core operations on 1,000 and 100,000 flat, shuffled words.',
  )
  .option('--operations <list>', 'operations, or their families (see below)', parseOperations)
  .option(
    '--libraries <list>',
    `all, or some of: ${LIBRARY_NAMES.join(', ')} (default: ours and the peers that can be the best)`,
    (text) => (text === 'all' ? USUAL_LIBRARIES : namesFrom(LIBRARY_NAMES)(text)),
  )
  .option('--sizes <list>', 'numbers of keys', (text) => text.split(',').map(whole(1, MAX_SIZE)))
  .addOption(listOption('keys', 'key sets', KEY_SETS))
  .addOption(listOption('strings', 'keys as strings of their own, or cut from one text', STRINGS))
  .addOption(listOption('arrivals', 'the order that keys come in', ARRIVALS))
  .addOption(
    new Option(
      '--input <file>',
      'your own keys, one a line; blank lines and spaces around a key are ignored; - for standard input',
    ).conflicts(['keys', 'check', 'writeFloors']),
  )
  .option(
    '--encoding <name>',
    "the input's encoding (default: UTF-8, or UTF-16 by its byte order mark)",
  )
  .option('--seed <number>', 'for choosing and shuffling keys', whole(0, 2 ** 32 - 1), 1)
  .option('--json', 'print JSON; run with `npm run -s` to keep npm quiet')
  .option('--chart <file.svg>', 'also draw a chart')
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
  .option('--full', 'every operation, library, size and kind of key, and all targets; takes hours')
  .showSuggestionAfterError(false)
  .addHelpText(
    'after',
    `\nFamilies:\n${FAMILY_NAMES.map((family) => `  ${family}: ${operationsOf(family).join(', ')}`).join('\n')}`,
  )
