import { IdentityCounter } from '../../src/internal/ownership/counters'

test('a counter sweeps only once a quarter of its entries are 0', () => {
  const counter = new IdentityCounter()
  const size = () => Object.values(counter).find((field) => field instanceof Map)?.size
  for (let i = 0; i < 8; i++) counter.add(i, 1)
  const object = {}
  for (let i = 0; i < 5; i++)
    for (const thing of [0, object]) for (const step of [1, -1] as const) counter.add(thing, step)
  for (const step of [-1, 1, -1, 1, -1] as const) counter.add(0, step)
  counter.add(1, -1)
  expect(size()).toBe(8)
  counter.add(2, -1)
  expect(size()).toBe(5)
})
