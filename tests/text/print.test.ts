import * as N from 'fp-ts/number'
import * as O from 'fp-ts/Option'
import * as S from 'fp-ts/string'
import { Sorted, Text, Unsorted } from 'fp-ts-string-list'

describe('print and trace', () => {
  const list = Sorted.fromRecord({ 'a\r\nb\u2028': 1, c: 2 })

  test('give the header and one line an item', () => {
    const lines = ['title', 'a\\r\\nb\\u2028:1', 'c:2']
    const sent: string[] = []
    const trace = Text.trace(
      O.some((text: string) => () => void sent.push(text)),
      N.Show,
      'title',
    )(list)
    expect(sent).toEqual([])
    trace()
    expect([sent, Text.print(N.Show, 'title')(list)]).toEqual([lines, lines.join('\n')])
    expect(Text.print({ show: S.toUpperCase })(Unsorted.fromRecord({ a: 'x\ny' }))).toBe('a:X\\nY')
  })

  test('trace without a sink never touches the items', () => {
    const show = jest.fn(String)
    Text.trace(O.none, { show })(list)()
    expect(show).not.toHaveBeenCalled()
  })
})
