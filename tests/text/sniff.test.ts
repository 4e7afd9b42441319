// Telling unmarked UTF-16 from UTF-8 when the number of bytes is odd.
import * as E from 'fp-ts/Either'
import { Text } from 'fp-ts-string-list'
import { leftOf } from '../support/helpers'

// The number is how many characters it takes to recognise the text: one, or else the first line.
test.each([
  ['pear\napple\nfig\n', 1],
  ['pear\r\nCafé\r\n', 1],
  ['слово\r\nмир', 1],
  ['word\n'.repeat(500), 1],
  ['日本語\n東京\n', 4],
  ['你好\n你好\n', 3],
  ['あいう\nえお\n', 4],
  ['हिन्दी\nभाषा\n', 7],
  ['മലയാളം\nഭാഷ\n', 7],
  ['ਪੰਜਾਬੀ\r\nਬੋਲੀ', 7],
])('unmarked UTF-16 is refused alike wherever it is cut (%#)', (text, characters) => {
  const littleEndian = Buffer.from(text, 'utf16le')
  for (const bytes of [littleEndian, Buffer.from(littleEndian).swap16()]) {
    const whole = Text.decodeLines(bytes)
    expect(leftOf(whole).message).toContain('UTF-16 without a byte order mark')
    for (let length = characters * 2; length < bytes.length; length++)
      expect([length, Text.decodeLines(bytes.subarray(0, length))]).toEqual([length, whole])
  }
})

test.each([
  'a',
  'ab\n',
  'name\0\nvalue\0\n',
  'src/a.ts\0src/b.ts\0README\0',
  'Add a test\n\0Mend a typo\n\0Rename it\n\0!',
  'name\0\nvalue\0\nother\0\n!',
  '\x1b[31mred\x1b[0m\n',
  'a\tb\tc\n1\t2\t3',
])('UTF-8 with an odd number of bytes is read: %j', (text) => {
  const bytes = Buffer.from(text)
  expect(bytes.length % 2).toBe(1)
  expect(Text.decodeLines(bytes)).toEqual(E.right(Text.lines(text)))
})
