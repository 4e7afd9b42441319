import { Entry } from '../../src/internal/cache/entry'
import { KeyTable } from '../../src/internal/cache/keyTable'

test('unused states are deleted together, once they are half of the table', () => {
  const table = new KeyTable()
  const keys = ['a', 'b', 'c', 'd', 'e', 'f']
  const states = keys.map((key) => table.at(key))
  const kept = () => keys.filter((key, i) => table.at(key) === states[i]).join('')
  states[0].current = new Entry('a')
  states[1].opening++
  states[2].closing++
  for (const state of states.slice(0, 5)) table.tidy(state)
  expect(kept()).toBe('abcdef')
  table.tidy(states[5])
  expect(kept()).toBe('abc')
  states[2].closing--
  table.tidy(states[2])
  expect(kept()).toBe('abc')
})
