// The program that each bundler builds: it reads a file's lines, sorts them and prints a lookup.
// The check puts each form of import in front of it, so the modules are only declared here.
import type * as library from 'fp-ts-string-list'

declare const Sorted: typeof library.Sorted
declare const Text: typeof library.Text
declare const Unsorted: typeof library.Unsorted

// With no import from Node, a bundler can build this for its default target, the browser.
const { readFileSync } = process.getBuiltinModule('node:fs')

const [file, word] = process.argv.slice(2)
const lines = Text.lines(readFileSync(file, 'utf8'))
const lengths = Unsorted.mapWithIndex((line) => line.length)(lines)
const sorted = Unsorted.sort()(Unsorted.reverse(lengths))

const tagOf = (value: unknown): string => Object.prototype.toString.call(value)

console.log(
  JSON.stringify({
    size: Sorted.size(sorted),
    value: Sorted.lookup(word)(sorted),
    position: Sorted.indexOf(word)(sorted),
    // Statements at the top level of two modules define these tags. Tree shaking must keep them.
    tags: [tagOf(sorted), tagOf(Reflect.get(sorted, 'order'))],
  }),
)
