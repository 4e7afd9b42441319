// Texts of hundreds of megabytes.
import { constants } from 'node:buffer'
import { spawnSync } from 'node:child_process'
import { Text } from 'fp-ts-string-list'
import { leftOf } from '../support/helpers'

test('a text past the string limit is a DecodeError', () => {
  expect(
    leftOf(Text.decodeLines(Buffer.alloc(constants.MAX_STRING_LENGTH + 1, 'a'))).message,
  ).toContain('cannot be read as UTF-8')
})

test('150 million lines are refused within a 2 GB heap', () => {
  const program = `
    const { Text } = require('fp-ts-string-list')
    const bytes = Buffer.alloc(300e6, 'a\\n')
    console.log(Text.decodeLines(bytes).left.message)
    for (const read of [Text.lines, Text.split('\\n')])
      try { read(bytes.toString()) } catch (error) { console.log(String(error)) }`
  const { stdout } = spawnSync(process.execPath, ['--max-old-space-size=2048', '-e', program], {
    encoding: 'utf8',
  })
  expect(stdout.trim().split('\n')).toEqual([
    'the text has more than 100 million lines, which is the limit',
    'RangeError: Text.lines: the text has more than 100 million lines, which is the limit',
    'RangeError: Text.split: the text has more than 100 million pieces, which is the limit',
  ])
})
