import { commonPrefix, Weights } from '../../src/internal/tree/abbreviation'

test('a long common prefix is found by its start, not by its ends', () => {
  const run = 'a'.repeat(20)
  expect(commonPrefix(`${run}x`, `b${run}`, 0, 20, Weights.CodeUnits)).toBe(0)
  expect(commonPrefix(`ab${run}b`, `ab${run}c`, 2, 99, Weights.CodeUnits)).toBe(22)
  expect(commonPrefix(`xb${run}`, `xa${run}`, 1, 99, Weights.CodeUnits)).toBe(1)
})

const weights = Weights.CodeUnits

test('a long common prefix is compared by the engine, and a short one is not', () => {
  const unitsRead = (length: number) => {
    const text = '/usr/local/lib/node_modules/'.repeat(9).slice(0, length)
    const charCodeAt = jest.fn((at: number) => `${text}a`.charCodeAt(at))
    const watched = Object.assign(Object(`${text}a`) as string, { charCodeAt })
    expect(commonPrefix(watched, `${text}b`, 2, length, weights)).toBe(length)
    return charCodeAt.mock.calls.length
  }
  expect([5, 200].map(unitsRead)).toEqual([3, 1])
})
