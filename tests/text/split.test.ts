import fc from 'fast-check'
import { Text, Unsorted } from 'fp-ts-string-list'
import { file, textOf } from '../support/texts'

describe('split', () => {
  const split = (text: string, ...how: Parameters<typeof Text.split>) =>
    Unsorted.keys(Text.split(...how)(text))
  const texts = textOf('a', 'b', ',', '.', ' ', '\t', '\r', '\n', '\f', '😀', '\ud83d')
  const separators = fc.array(
    fc.constantFrom(',', ',,', ', ', ' ', '.', 'ab', 'a', 'aba', '😀', '\n'),
    { maxLength: 4 },
  )

  test('agrees with reading the text one position at a time', () => {
    const options = fc.record(
      { maxSplits: fc.nat(4), trim: fc.boolean(), nonEmpty: fc.boolean() },
      { requiredKeys: [] },
    )
    fc.assert(
      fc.property(
        texts,
        separators,
        options,
        (text, all, { maxSplits = Infinity, trim, nonEmpty }) => {
          const pieces: string[] = []
          for (let rest: string | undefined = text; rest !== undefined;) {
            const from: string = trim ? rest.replace(/^[ \t\r\n]+/, '') : rest
            const lengthAt = (i: number) =>
              Math.max(0, ...all.filter((one) => from.startsWith(one, i)).map((one) => one.length))
            let end = pieces.length < maxSplits ? 0 : from.length
            while (end < from.length && lengthAt(end) === 0) end++
            const piece = trim ? from.slice(0, end).replace(/[ \t\r\n]+$/, '') : from.slice(0, end)
            if (piece !== '' || !nonEmpty) pieces.push(piece)
            rest = end < from.length ? from.slice(end + lengthAt(end)) : undefined
          }
          expect(split(text, all, { maxSplits, trim, nonEmpty })).toEqual(pieces)
        },
      ),
      { numRuns: 2000 },
    )
  })

  test('at one separator is undone by join', () => {
    fc.assert(
      fc.property(
        texts,
        fc.constantFrom(',', '.*', 'aa', '😀'),
        (text, at) => Text.join(at)(Text.split(at)(text)) === text,
      ),
    )
  })

  test('truncates and clamps maxSplits', () => {
    expect(
      [-1, NaN, 1.9, Infinity].map((maxSplits) => split('a,b,c', ',', { maxSplits }).length),
    ).toEqual([1, 1, 2, 3])
  })

  test('refuses an empty separator, and anything but strings', () => {
    expect(() => Text.split('')).toThrow(
      new TypeError('Text.split: separators must be non-empty strings, not an empty string'),
    )
    expect(() => Text.split(',', 2 as never)).toThrow(
      'Text.split: options must be an object, not a number',
    )
    expect(() => Text.split([',', ''])).toThrow(TypeError)
    expect(() => Text.split(/,/ as never)).toThrow(TypeError)
    expect(() => Text.split(',')(1 as never)).toThrow('Text.split: text must be a string')
  })
})

describe('lines', () => {
  test('gives the same keys whatever ends the lines, with or without a BOM', () => {
    fc.assert(
      fc.property(file, fc.constantFrom('', '\ufeff'), ({ keys, text }, mark) => {
        expect(Unsorted.keys(Text.lines(mark + text))).toEqual(keys)
      }),
    )
  })

  test.each([
    ['', []],
    ['\ufeff', []],
    ['\n', ['']],
    ['a\n\r\r\n\nb', ['a', '', '', '', 'b']],
    ['\ufeff\ufeffa\n\ufeffb', ['\ufeffa', '\ufeffb']],
  ])('%j', (text, keys) => {
    expect(Unsorted.keys(Text.lines(text))).toEqual(keys)
  })
})
