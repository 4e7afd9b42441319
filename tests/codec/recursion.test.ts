// Recursive codecs on input that contains itself, is very deep, or shares parts.
import * as E from 'fp-ts/Either'
import * as t from 'io-ts'
import { PathReporter } from 'io-ts/PathReporter'
import { Codec, Sorted } from 'fp-ts-string-list'
import { leftOf, rightOf } from '../support/helpers'

/** Counts the values that are looked at, and gives up on a run that would not end. */
const recursive = (wrap: (value: t.Mixed) => t.Mixed) => {
  const calls = { count: 0 }
  const proceed = () => ++calls.count < 20_000
  const value = new t.Type<unknown>(
    'Value',
    (input): input is unknown => proceed() && codec.is(input),
    (input, context) => (proceed() ? codec.validate(input, context) : t.success(input)),
    t.identity,
  )
  const codec = wrap(value)
  return { codec, calls }
}

/** Makes an input, and a function that adds a value to it. */
type Form = () => [input: object, add: (value: unknown) => unknown]

const items: Form = () => {
  const input: unknown[] = []
  return [input, (value) => input.push([`k${input.length}`, value])]
}
const record: Form = () => {
  const input: Record<string, unknown> = {}
  return [input, (value) => (input[`k${Object.keys(input).length}`] = value)]
}
const changes: Form = () => {
  const input: unknown[] = []
  return [input, (value) => input.push({ key: 'k', before: [], after: [['k', value]] })]
}

const CODECS: [string, (value: t.Mixed) => t.Mixed, Form][] = [
  ['sorted', Codec.sorted, items],
  ['unsorted', Codec.unsorted, items],
  ['sortedFromRecord', Codec.sortedFromRecord, record],
  ['unsortedFromRecord', Codec.unsortedFromRecord, record],
  ['changes', Codec.changes, changes],
  ['unique', (value) => Codec.unique(Codec.sorted(value)), items],
  ['a union', (value) => Codec.sorted(t.union([value, t.null, value])), items],
]

describe.each(CODECS)('%s', (_, wrap, form) => {
  /** Each level holds the level below twice. */
  const nested = (depth: number, bottom = form()[0]) => {
    let below = bottom
    for (let level = 0; level < depth; level++) {
      const [input, add] = form()
      add(below)
      add(below)
      below = input
    }
    return below
  }

  test.each([0, 1, 40])('stops at input that contains itself, %i levels down', (depth) => {
    const { codec, calls } = recursive(wrap)
    const [input, add] = form()
    for (let i = 0; i < 3; i++) add(input)
    expect(PathReporter.report(codec.decode(nested(depth, input)))).toEqual([
      expect.stringMatching(/ contains itself$/),
    ])
    expect(calls.count).toBe(depth + 1)
  })

  test('stops at inputs that all contain each other', () => {
    const { codec, calls } = recursive(wrap)
    const all = Array.from({ length: 20 }, form)
    for (const [input, add] of all) for (const [other] of all) if (other !== input) add(other)
    expect(leftOf(codec.decode(all[0][0]))).toHaveLength(1)
    expect(calls.count).toBe(2)
  })

  test('stops at the first stack overflow, and then decodes shared parts', () => {
    const { codec, calls } = recursive(wrap)
    expect(PathReporter.report(codec.decode(nested(30_000)))).toEqual([
      `The value supplied to : ${codec.name} is nested too deeply for the stack`,
    ])
    expect(calls.count).toBeLessThan(10_000)
    calls.count = 0
    const decoded: unknown = rightOf(codec.decode(nested(3)))
    expect([calls.count, codec.is(decoded)]).toEqual([2 + 4 + 8, true])
  })
})

test('the error says where the cycle closes, and the input decodes once it is mended', () => {
  const Tree: t.Mixed = t.recursion('Tree', () => Codec.sorted(Tree))
  const input: unknown[] = []
  input.push(['x', input], ['y', input])
  expect(PathReporter.report(Tree.decode(input))).toEqual([
    'The value supplied to : Tree/0: [string, Tree]/1: Tree contains itself',
  ])
  input.length = 0
  expect(Tree.decode(input)).toEqual(E.right(Sorted.empty()))
})

test('a value codec that catches errors does not hide a cycle', () => {
  const { codec, calls } = recursive((value) =>
    Codec.sorted(
      new t.Type(
        'Lenient',
        t.unknown.is,
        (input) => t.success(E.tryCatch(() => value.decode(input), String)),
        t.identity,
      ),
    ),
  )
  const [input, add] = items()
  add(input)
  add(input)
  expect([leftOf(codec.decode(input)).length, calls.count]).toEqual([1, 1])
})

test('a codec that does not follow a cycle decodes the input', () => {
  const [input, add] = items()
  add(input)
  const outer = rightOf(Codec.sorted(Codec.sorted(t.unknown)).decode(input))
  expect(Sorted.values(Sorted.values(outer)[0])[0]).toBe(input)
})

describe('is', () => {
  test('refuses a list or changes that contain themselves', () => {
    const lists = recursive((value) => Codec.unique(Codec.sorted(t.array(value))))
    const children: unknown[] = []
    const list = Sorted.fromRecord({ a: children, b: children })
    expect(lists.codec.is(list)).toBe(true)
    children.push(list, list)
    expect([lists.codec.is(list), lists.calls.count]).toEqual([false, 1])

    const logs = recursive(Codec.changes)
    const log: unknown[] = []
    log.push({ _tag: 'Added', key: 'k', before: [], after: [['k', log]] })
    expect([logs.codec.is(log), logs.calls.count]).toEqual([false, 1])
  })

  test('refuses a list that is too deep for the stack', () => {
    let list = Sorted.empty<unknown>()
    for (let level = 0; level < 30_000; level++) list = Sorted.fromRecord({ a: list, b: list })
    const { codec, calls } = recursive(Codec.sorted)
    expect(codec.is(list)).toBe(false)
    expect(calls.count).toBeLessThan(10_000)
  })

  test("passes on what a value codec's own `is` throws", () => {
    const { is } = Codec.sorted(t.refinement(t.string, (text) => JSON.parse(text) !== null))
    expect(() => is(Sorted.singleton('a', '{'))).toThrow(SyntaxError)
  })
})
