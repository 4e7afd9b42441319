import fc from 'fast-check'
import * as E from 'fp-ts/Either'
import { Text, Unsorted } from 'fp-ts-string-list'
import { leftOf, rightOf } from '../support/helpers'
import { file } from '../support/texts'

describe('decodeLines', () => {
  const decode = (bytes: Uint8Array, encoding?: string) =>
    E.map(Unsorted.keys)(Text.decodeLines(bytes, encoding))
  const le = (text: string) => Buffer.from(text, 'utf16le')
  const be = (text: string) => le(text).swap16()

  test('reads UTF-8, marked UTF-16 and named UTF-16 alike', () => {
    fc.assert(
      fc.property(file, ({ keys, text }) => {
        const marked = `\ufeff${text}`
        const results = [
          ...[Buffer.from(text), Buffer.from(marked), le(marked), be(marked)].map((bytes) =>
            decode(bytes),
          ),
          ...[
            decode(le(text), 'utf16le'),
            decode(be(text), 'UTF-16BE'),
            decode(be(marked), 'utf-16'),
            decode(Buffer.from(marked), 'utf8'),
          ],
        ]
        expect(results).toEqual(Array(8).fill(E.right(keys)))
      }),
    )
  })

  test('any bytes give a Left, or exactly the text that they encode', () => {
    const byte = fc.oneof(
      fc.nat(255),
      fc.constantFrom(0, 0x0a, 0x0d, 0x61, 0xc3, 0xa9, 0xff, 0xfe, 0xd8),
    )
    fc.assert(
      fc.property(
        fc.array(byte),
        fc.constantFrom(undefined, 'utf-8', 'utf-16le', 'shift_jis', 'ascii'),
        (all, encoding) => {
          const bytes = Buffer.from(all)
          const result = decode(bytes, encoding)
          if (E.isLeft(result)) expect(result.left.message).toMatch(/^.+$/)
          if (encoding !== 'utf-8') return
          expect(E.isRight(result)).toBe(Buffer.from(bytes.toString()).equals(bytes))
          if (E.isRight(result))
            expect(result.right).toEqual(Unsorted.keys(Text.lines(bytes.toString())))
        },
      ),
      { numRuns: 2000 },
    )
  })

  test('names the line of the first bad byte, however far in', () => {
    fc.assert(
      fc.property(
        fc.oneof(fc.nat(5), fc.nat(40_000)),
        fc.constantFrom('\n', '\r\n', '\r'),
        fc.constantFrom([0xff, 0x0a], [0xe6, 0x0a, 0xff], [0xe6, 0x97]),
        (count, end, bad) => {
          const bytes = Buffer.concat([Buffer.from(`日a${end}`.repeat(count)), Buffer.from(bad)])
          expect(decode(bytes)).toEqual(
            E.left({ message: `line ${count + 1} is not valid UTF-8`, line: count + 1 }),
          )
        },
      ),
      { numRuns: 20 },
    )
    expect(leftOf(decode(le('\ufeffa\nb\ud800\nc'))).line).toBe(2)
    expect(leftOf(decode(le('\ufeffa\nb').subarray(0, -1))).line).toBe(2)
    expect(leftOf(decode(Buffer.from('a\né'), 'ascii'))).toEqual({
      message: 'line 2 is not valid ASCII',
      line: 2,
    })
  })

  test.each([
    'word',
    'a\nb\n',
    'слово\r\nмир',
    '日本語\n東京\n',
    'é',
    'привет',
    'മലയാളം\nഭാഷ\n',
    'ਪੰਜਾਬੀ\r\nਬੋਲੀ',
  ])('refuses %j in UTF-16 without a BOM, by name', (text) => {
    for (const bytes of [le(text), be(text)]) {
      for (const encoding of [undefined, 'utf-16'])
        expect(leftOf(decode(bytes, encoding)).message).toContain(
          'UTF-16 without a byte order mark',
        )
    }
  })

  test('reads other encodings by name, and NUL as a character', () => {
    expect(rightOf(decode(Uint8Array.of(0x80, 0xe9), 'windows-1252'))).toEqual(['€é'])
    expect(rightOf(decode(Uint8Array.of(0x93, 0xfa), 'shift_jis'))).toEqual(['日'])
    expect(rightOf(decode(Buffer.from('a\0bc\nd\0e\n')))).toEqual(['a\0bc', 'd\0e'])
    expect(rightOf(decode(Buffer.from('a\0b\0'), 'utf-8'))).toEqual(['a\0b\0'])
    expect(rightOf(decode(Buffer.from('ab\n'), 'us-ascii'))).toEqual(['ab'])
    expect(rightOf(decode(new Uint8Array()))).toEqual([])
  })

  test('names what else is wrong', () => {
    expect(leftOf(decode(Buffer.from('a'), 'klingon'))).toEqual({
      message: 'unknown encoding "klingon"',
    })
    expect(leftOf(decode(Buffer.from('\ufeffa'), 'latin1')).message).toBe(
      'the text starts with a UTF-8 byte order mark, so it is not WINDOWS-1252',
    )
    expect(leftOf(decode(Uint8Array.of(0xff, 0xfe, 0, 0, 0x61, 0, 0, 0))).message).toContain(
      'UTF-32LE',
    )
    expect(() => Text.decodeLines('a' as never)).toThrow(
      'Text.decodeLines: bytes must be a Uint8Array or an ArrayBuffer, not a string',
    )
  })

  test.each(['utf-16', 'utf-16le'])('UTF-32 that is named %s is said to be UTF-32', (name) => {
    expect(leftOf(decode(Buffer.from('fffe000061000000', 'hex'), name)).message).toBe(
      'the text is UTF-32LE, which is not supported',
    )
    expect(decode(Buffer.from('fffe000061006200', 'hex'), name)).toEqual(E.right(['\0ab']))
    expect(leftOf(decode(Buffer.from('0000feff00000061', 'hex'), name)).message).toContain(
      'UTF-32BE',
    )
  })

  test('decodeLines takes what fetch gives', async () => {
    const buffer = await new Response('a\nb').arrayBuffer()
    expect(Unsorted.keys(rightOf(Text.decodeLines(buffer)))).toEqual(['a', 'b'])
  })
})
