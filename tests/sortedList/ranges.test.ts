import { Order, Sorted } from 'fp-ts-string-list'
import { numbered } from '../support/arbitraries'

const list = Sorted.fromKeys(['a', 'b', 'c'])

test.each(['range', 'deleteRange', 'iterate', 'iterateBack'] as const)(
  '%s refuses bounds that have only unknown fields',
  (fn) => {
    const keysBy = (bounds: object) => Array.from(Sorted[fn](bounds)(list), ([key]) => key)
    expect(() => keysBy({ from: 'b', to: 'c' })).toThrow(
      new TypeError(
        `Sorted.${fn}: bounds has the unknown field "from", and none of gt, gte, lt and lte`,
      ),
    )
    expect(keysBy({ gte: 'b', limit: 1 })).toEqual(keysBy({ gte: 'b' }))
    expect(keysBy({ gte: undefined, limit: 1 })).toEqual(keysBy({}))
  },
)

describe.each(['gt', 'gte', 'lt', 'lte'])('the bound %s', (name) => {
  const keysBy = (bounds: object) => Sorted.keys(Sorted.range(bounds)(list))

  test('may be undefined beside an unknown field', () => {
    expect(keysBy({ [name]: undefined, limit: 1 })).toEqual(['a', 'b', 'c'])
  })

  test.each([1, null])('is named in the error when it is %p', (bound) => {
    expect(() => keysBy({ [name]: bound })).toThrow(`Sorted.range: ${name} must be a string`)
  })

  test('counts in an object without a prototype, and when it is inherited', () => {
    const expected = { gt: ['c'], gte: ['b', 'c'], lt: ['a'], lte: ['a', 'b'] }[name]
    expect(keysBy(Object.assign(Object.create(null) as object, { [name]: 'b' }))).toEqual(expected)
    expect(keysBy(Object.create({ [name]: 'b' }) as object)).toEqual(expected)
  })
})

test.each([[null], ['b'], [['a', 'b']], [new Map([['gte', 'b']])], [() => 'b']])(
  '%p is refused as bounds',
  (bounds) => {
    expect(() => Sorted.range(bounds as object)(list)).toThrow(
      'Sorted.range: bounds must be an object with gt, gte, lt or lte',
    )
  },
)

describe('children under Order.by', () => {
  const namesUnder = (prefix: string, keys: string[], f: (key: string) => string) => {
    const form = jest.fn(f)
    const paths = Sorted.fromKeys(keys, Order.by(form))
    form.mockClear()
    const names = Sorted.keys(Sorted.children(prefix)(paths))
    return { names, callsPerKey: form.mock.calls.length / keys.length }
  }

  test('calls the function a few times a key, however long the prefix', () => {
    const prefix = 'é/'.repeat(50)
    const folders = numbered(500).map(
      (key, i) => `${prefix.replace('é', i % 2 ? 'E' : 'E\u0301')}${key}/`,
    )
    const { names, callsPerKey } = namesUnder(
      prefix,
      folders.map((folder) => `${folder}x/y`),
      (key) => key.normalize('NFD').replace(/\p{M}/gu, '').toUpperCase(),
    )
    expect(names).toEqual(folders)
    expect(callsPerKey).toBeLessThan(6)
  })

  test('finds the child where the form drops separators', () => {
    const squeezed = (key: string) => key.replace(/\/+/g, '/')
    expect(namesUnder('a/b/', ['a////b/c/d/e', 'a/b/f'], squeezed).names).toEqual([
      'a////b/c/',
      'a/b/f',
    ])
    expect(namesUnder('a////b/', ['a/b/c/d/e/f/g/h'], squeezed).names).toEqual(['a/b/c/'])
  })
})
