// Each decoder, on about 1 MB of awkward JSON under a heap of 256 MB.
import { execFileSync } from 'node:child_process'

const PRELUDE = `
  const t = require('io-ts')
  const { PathReporter } = require('io-ts/PathReporter')
  const { Codec, Order } = require('fp-ts-string-list')
  const times = (count, make) => Array.from({ length: count }, (_, i) => make(i))
  const object = (count, value) => Object.fromEntries(times(count, (i) => ['k' + i, value]))
  const nested = (depth, inner) => (depth === 0 ? inner : [['a', nested(depth - 1, inner)]])
  const Wide = t.type(object(20, t.number))
  const Tree = t.recursion('Tree', () => Codec.unsorted(Tree))
  const Short = t.refinement(t.string, (key) => key.length < 2, 'Short')
  const long = 'x'.repeat(300000)
  const toggles = (count, key) => times(count, (i) => [{ key, before: i % 2 ? [[key]] : [], after: i % 2 ? [] : [[key]] }])
  const keysIn = (order) => Codec.history(Codec.sortedKeys(order))
`

test.each([
  ['a bad element in each two bytes', 'Codec.sorted(t.number)', 'times(500000, () => 0)', 'Left'],
  ['the same, as keys', 'Codec.unsortedKeys', 'times(500000, () => 0)', 'Left'],
  [
    'values with twenty errors each',
    'Codec.unsorted(Wide)',
    'times(125000, () => ["", {}])',
    'Left',
  ],
  ['the same, in an object', 'Codec.sortedFromRecord(Wide)', 'object(90000, {})', 'Left'],
  [
    'bad keys under a long key',
    'Codec.sortedRecord(t.string, Codec.sortedRecord(Short, t.number))',
    '{ [long]: object(60000, 1) }',
    'Left',
  ],
  [
    'bad values under a long key',
    'Codec.unsortedFromRecord(Codec.sorted(t.number))',
    '{ [long]: times(300000, () => 0) }',
    'Left',
  ],
  [
    'repeats under a long key',
    'Codec.sortedFromRecord(Codec.unique(Codec.unsortedKeys))',
    '{ [long]: times(90000, (i) => `${i >> 1}`) }',
    'Left',
  ],
  ['many errors deep down', 'Tree', 'nested(200, times(500000, () => 0))', 'Left'],
  ['many items deep down', 'Tree', 'nested(200, times(120000, () => ["", []]))', 'Right'],
  ['empty changes', 'Codec.changes(t.number)', 'times(330000, () => ({}))', 'Left'],
  ['empty hunks', 'Codec.hunks(t.number)', 'times(330000, () => ({}))', 'Left'],
  [
    'steps of empty hunks',
    'Codec.history(Codec.unsortedKeys)',
    '{ first: [], steps: times(200000, () => [{}]) }',
    'Left',
  ],
  [
    'empty steps',
    'Codec.history({ a: Codec.unsortedKeys })',
    '{ first: { a: [] }, steps: times(330000, () => ({})) }',
    'Right',
  ],
  [
    'changes that do not fit a key with many items',
    'keysIn()',
    '{ first: times(120000, () => "a"), steps: [times(12000, () => ({ key: "a", before: [["a"]], after: [] }))] }',
    'Left',
  ],
  [
    'edits beside a key with many items',
    'keysIn()',
    '{ first: times(120000, () => "a"), steps: toggles(12000, "b") }',
    'Right',
  ],
  [
    'edits beside a long number',
    'keysIn(Order.natural)',
    '{ first: ["1".repeat(500000)], steps: toggles(12000, "2") }',
    'Right',
  ],
  [
    'edits beside many zeros',
    'keysIn(Order.natural)',
    '{ first: ["0".repeat(500000)], steps: toggles(12000, "2") }',
    'Right',
  ],
  ...[
    'codeUnits',
    'bytes',
    'caseInsensitive',
    'natural',
    'locale()',
    'by((key) => key.toUpperCase())',
  ].map((order) => [
    `edits beside long keys, under ${order}`,
    `keysIn(Order.${order})`,
    '{ first: ["a" + long + "é", "a" + long + "Ω"], steps: toggles(10000, "a") }',
    'Right',
  ]),
])('%s', (_, codec, input, outcome) => {
  const program = `${PRELUDE}
    const result = ${codec}.decode(JSON.parse(JSON.stringify(${input})))
    const longest = PathReporter.report(result).reduce((most, { length }) => Math.max(most, length), 0)
    console.log(result._tag, longest < 20000)`
  const options = { encoding: 'utf8', timeout: 100_000 } as const
  expect(
    execFileSync(process.execPath, ['--max-old-space-size=256', '-e', program], options).trim(),
  ).toBe(`${outcome} true`)
})
