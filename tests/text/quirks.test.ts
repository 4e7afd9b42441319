// Bytes that runtimes misread.
import * as E from 'fp-ts/Either'
import { Text, Unsorted } from 'fp-ts-string-list'

const decode = (hex: string, encoding?: string) =>
  E.map(Unsorted.keys)(Text.decodeLines(Buffer.from(hex, 'hex'), encoding))

// The third column is what the Encoding Standard gives, as Chromium showed; null where it refuses.
test.each([
  ['euc-kr', '8c63', '똠'],
  ['euc-kr', 'c9a1', null],
  ['big5', '835c', null],
  ['big5', '8740', '䏰'],
  ['big5', 'f9fe', '￭'],
  ['euc-jp', '80', null],
  ['euc-jp', '8ee0', null],
  ['euc-jp', '8ff3a1', null],
  ['gbk', 'ff', null],
  ['windows-874', 'db', null],
  ['windows-1253', 'aa', null],
])('%s %s is read rightly or refused, with its line', (encoding, hex, text) => {
  const result = decode(`610a${hex}0a62`, encoding)
  if (E.isRight(result)) expect(result.right).toEqual(['a', text, 'b'])
  else
    expect(result.left).toEqual({
      line: 2,
      message: expect.stringContaining(encoding.toUpperCase()) as string,
    })
})

test.each([
  ['euc-kr', 'c7d1b1db', '한글'],
  ['big5', 'a4a4a4e5', '中文'],
  ['euc-jp', 'c6fccbdc8fb0a1', '日本丂'],
  ['shift_jis', '93fa1a1c7f', '日\x1a\x1c\x7f'],
  ['ibm866', '801a1c7f', 'А\x1a\x1c\x7f'],
  ['gbk', 'd6d0a2e3', '中€'],
])('%s %s is %s', (encoding, hex, text) => {
  expect(decode(hex, encoding)).toEqual(E.right([text]))
})
