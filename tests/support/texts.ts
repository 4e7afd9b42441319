import fc from 'fast-check'

export const textOf = (...pieces: string[]) =>
  fc.array(fc.constantFrom(...pieces), { maxLength: 30 }).map((all) => all.join(''))

const line = fc
  .oneof(
    textOf('a', ' ', 'é', '日', '😀', '\ufffd', '\u2028', 'Я'),
    fc.string({ unit: 'grapheme' }),
  )
  .filter((text) => !/[\r\n\0\ufeff]/.test(text))
export const file = fc
  .tuple(
    fc.array(line),
    line.filter((text) => text !== ''),
    fc.constantFrom('\n', '\r\n', '\r'),
    fc.boolean(),
  )
  .map(([most, last, end, ended]) => ({
    keys: [...most, last],
    text: [...most, last].join(end) + (ended ? end : ''),
  }))
