// `npm start`: a file's lines go through a pipeline, and every version stays as it was.
import { program } from 'commander'
import * as E from 'fp-ts/lib/Either.js'
import { pipe } from 'fp-ts/lib/function.js'
import * as N from 'fp-ts/lib/number.js'
import * as O from 'fp-ts/lib/Option.js'
import * as Ord from 'fp-ts/lib/Ord.js'
import { Memo, Order, Sorted, Unsorted } from 'fp-ts-string-list'
import type { Item } from 'fp-ts-string-list'
import wordList from 'word-list'
import { readLines } from '../benchmarks/harness/files.mjs'

const say = (step: string, text: string): void => {
  console.log(step.padEnd(8) + text)
}

const quote = (key: string): string =>
  JSON.stringify(key.length > 40 ? `${key.slice(0, 40)}…` : key)

const show = (step: string, list: Iterable<Item<unknown>>): void => {
  const keys = Array.from(list, ([key]) => key)
  const shown =
    keys.length > 4
      ? [...keys.slice(0, 3).map(quote), '…', ...keys.slice(-1).map(quote)]
      : keys.map(quote)
  say(step, `${keys.length} ${keys.length === 1 ? 'item' : 'items'} [${shown.join(', ')}]`)
}

/** Asks two questions before and after an edit, and counts the items that each looks at. */
const showMemo = (before: Sorted.Sorted<number>): void => {
  const seen = new Set<string>()
  const lengthOf = (key: string, length: number): number => {
    seen.add(key)
    return length
  }
  const total = Memo.foldMapWithIndex(N.MonoidSum)(lengthOf)
  const longest = Memo.top(Ord.contramap((item: Item<number>) => lengthOf(...item))(N.Ord))

  const middle = pipe(before, Sorted.nth(Sorted.size(before) >> 1))
  if (O.isNone(middle)) return
  const [key] = middle.value
  const [prefix] = key
  const ask = (list: Sorted.Sorted<number>): void => {
    const lookedAt = (among: Sorted.Sorted<number>): string => {
      const { size } = seen
      seen.clear()
      return `(looked at ${size} of ${Sorted.size(among)})`
    }
    const matches = pipe(list, Sorted.withPrefix(prefix))
    const keys = pipe(matches, longest(3)).map((item) => quote(item[0]))
    say('longest', `under ${quote(prefix)}: ${keys.join(', ')} ${lookedAt(matches)}`)
    say('total', `${total(list)} characters ${lookedAt(list)}`)
  }

  console.log('\nMemo remembers its work, so after an edit it looks at few items again:')
  ask(before)
  const added = `${key}, and a good deal more`
  say('insert', quote(added))
  ask(pipe(before, Sorted.insert(added, added.length)))
}

const tour = (lines: Unsorted.Unsorted): void => {
  console.log(
    'Keeps lines of 3 or more characters, each with its length, and sorts them ignoring case.\n',
  )
  show('lines', lines)

  const long = pipe(
    lines,
    Unsorted.filter((key) => key.length >= 3),
  )
  show('filter', long)

  const sorted = pipe(
    long,
    Unsorted.mapWithIndex((key) => key.length),
    Unsorted.sort(Order.caseInsensitive),
  )
  show('sort', sorted)

  const unique = Sorted.dedup(sorted)
  show('dedup', unique)

  const extended = pipe(unique, Sorted.insert('fp-ts', 5))
  show('insert', extended)

  const find = (list: Sorted.Sorted<number>): string =>
    pipe(
      list,
      Sorted.lookup('FP-TS'),
      O.match(
        () => 'none',
        (length) => `some(${length})`,
      ),
    )
  say('lookup', `"FP-TS" is ${find(extended)} after the insert, and ${find(unique)} before it`)

  const popped = Sorted.pop(extended)
  if (O.isSome(popped)) {
    const [[key], rest] = popped.value
    say('pop', `${quote(key)}, which leaves ${Sorted.size(rest)}`)
  }

  showMemo(unique)

  console.log('\nThe first version is intact:')
  show('lines', lines)
}

program
  .name('npm start --')
  .description(
    'Reads lines, keeps those of three or more characters, sorts them and edits the list. ' +
      'Blank lines and spaces around a line are ignored.',
  )
  .argument('[file]', 'a text file, or - for standard input (default: 274,000 English words)')
  .option(
    '--encoding <name>',
    "the file's encoding (default: UTF-8, or UTF-16 by its byte order mark)",
  )
  .parse()

pipe(
  await readLines(program.args.at(0) ?? wordList, program.opts<{ encoding?: string }>().encoding)(),
  E.match((message) => program.error(`error: ${message}`), tour),
)
