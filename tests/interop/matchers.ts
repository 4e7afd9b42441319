// What must hold of `expect`, in Jest and in Vitest.
import { Sorted, Testing } from 'fp-ts-string-list'
import { DIFFERENT, EQUAL } from './pairs'

interface Runner {
  test: (name: string, body: () => void) => unknown
  expect: typeof expect & { addEqualityTesters: (testers: unknown[]) => void }
}

const messageOf = (fails: () => void) => {
  try {
    fails()
    return 'it passed'
  } catch (error) {
    const { message, actual, expected } = error as Record<string, unknown>
    return `${String(message)} ${JSON.stringify([actual, expected])}`
  }
}

export const checkMatchers = ({ test, expect }: Runner) => {
  const all = (how: string) => {
    for (const [name, make] of EQUAL) {
      test(`${how}, lists are equal: ${name}`, () => {
        const [first, second] = make()
        expect(first).toEqual(second)
        expect(first).toStrictEqual(second)
        expect({ list: first, more: 1 }).toMatchObject({ list: second })
      })
    }
    for (const [name, make] of DIFFERENT) {
      test(`${how}, lists differ in ${name}`, () => {
        const [first, second] = make()
        expect(first).not.toEqual(second)
        expect(first).not.toStrictEqual(second)
        expect({ list: first }).not.toMatchObject({ list: second })
      })
    }
    test(`${how}, a failure shows items, and parts of values can be matched`, () => {
      const list = Sorted.singleton('port', { n: 80, more: true })
      const message = messageOf(() => {
        expect({ list }).toEqual({ list: Sorted.singleton('port', { n: 443 }) })
      })
      expect(message).toMatch(/port.*(80.*443|443.*80)/s)
      expect(message).not.toMatch(/slots|keyData|private/)
      expect(list).toEqual(Sorted.singleton('port', expect.objectContaining({ n: 80 })))
      const part =
        how === 'with the tester' ? { n: 80 } : (expect.objectContaining({ n: 80 }) as unknown)
      expect({ list }).toMatchObject({ list: Sorted.singleton('port', part) })
      expect({ list }).not.toMatchObject({ list: Sorted.singleton('port', { n: 81 }) })
    })
  }
  all('with no set-up')
  test('the tester can be added', () => {
    const tester = Testing.equalityTester
    let calls = 0
    expect.addEqualityTesters([
      function (this: Testing.TesterContext, ...given: [unknown, unknown]) {
        calls++
        return tester.apply(this, given)
      },
    ])
    expect(Sorted.empty()).toEqual(Sorted.empty())
    expect(calls).toBeGreaterThan(0)
  })
  all('with the tester')
}
