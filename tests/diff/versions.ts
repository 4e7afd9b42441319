import fc from 'fast-check'
import * as O from 'fp-ts/Option'
import { Unsorted } from 'fp-ts-string-list'
import { MAX_WIDTH } from '../../src/internal/tree/tuning'
import { randomFrom } from '../support/arbitraries'
import { randomEdit } from './reference'

/** A list and two versions of it. With `distinct`, the keys are drawn from that many, and so repeat. */
export const versionsOf = (seed: number, distinct?: number) => {
  const random = randomFrom(seed)
  let count = 0
  const fresh = () => `k${distinct ? random(distinct) : count++}`
  const base = Unsorted.fromItems(
    Array.from({ length: random(MAX_WIDTH * 5 + 40) }, () => [fresh(), random(3)]),
  )
  const version = () => {
    let list = base
    for (let n = random(8); n > 0; n--) {
      const size = Unsorted.size(list)
      const [start, end] = Unsorted.splitAt(random(size + 1))(list)
      const steps = [
        () => Unsorted.concat(start)(end),
        () => Unsorted.concat(distinct ? list : Unsorted.reverse(end))(start),
        () => Unsorted.indexed(list),
        () => Unsorted.fromItems(list),
        () => randomEdit(list, O.toUndefined(Unsorted.head(end))?.[0] ?? '', fresh(), random),
      ]
      list = steps[Math.min(random(16), 4)]()
    }
    return list
  }
  return [base, version(), version()]
}

export const seed = fc.noBias(fc.integer())
export const anyVersions = fc
  .tuple(seed, fc.constantFrom(undefined, 1, 3, 50))
  .map((given) => versionsOf(...given))
