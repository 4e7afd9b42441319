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
            decode(le(text), 'utf-16le'),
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
          if (encoding !== 'utf-8' || /^(feff|fffe)/.test(bytes.toString('hex'))) return
          expect(E.isRight(result)).toBe(Buffer.from(bytes.toString()).equals(bytes))
          if (E.isRight(result))
            expect(result.right).toEqual(Unsorted.keys(Text.lines(bytes.toString())))
        },
      ),
      { numRuns: 2000 },
    )
  })

  test.each([
    ['koi8-u', 'aebe', 'ўЎ'],
    ['euc-kr', '8c63b9e6', '똠방'],
    ['big5', '8840', '㇀'],
    ['latin1', '80', '€'],
  ])('reads %s as the Encoding Standard does', (encoding, hex, text) => {
    expect(decode(Buffer.from(hex, 'hex'), encoding)).toEqual(E.right([text]))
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
    expect(leftOf(decode(Uint8Array.of(0x61, 0x93), 'sjis'))).toEqual({
      message:
        "the text is not valid SHIFT_JIS; if it is in another encoding, give that one's name",
    })
    expect(leftOf(decode(Buffer.from('a'), 'iso-2022-kr')).message).toContain('cannot be read as')
    expect(() => Text.decodeLines('a' as never)).toThrow(
      'Text.decodeLines: bytes must be a Uint8Array or an ArrayBuffer, not a string',
    )
  })

  test.each([
    'utf-8',
    'utf-16le',
    'utf-16be',
    'windows-1251',
    'koi8-u',
    'euc-kr',
    'euc-jp',
    'gbk',
    'big5',
    'shift_jis',
    'iso-2022-jp',
  ])('reads short and long ASCII as %s', (encoding) => {
    for (const text of ['a', 'a'.repeat(100_000)]) {
      const bytes = { 'utf-16le': le(text), 'utf-16be': be(text) }[encoding] ?? Buffer.from(text)
      expect(decode(bytes, encoding)).toEqual(E.right([text]))
    }
  })

  test('a byte order mark wins over a label, and only one is dropped', () => {
    expect(decode(Buffer.from('\ufeff\ufeffé'), 'latin1')).toEqual(E.right(['\ufeffé']))
  })

  test('decodeLines takes what fetch gives', async () => {
    const buffer = await new Response('a\nb').arrayBuffer()
    expect(Unsorted.keys(rightOf(Text.decodeLines(buffer)))).toEqual(['a', 'b'])
  })
})
