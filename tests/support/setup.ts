import fc from 'fast-check'
import { randomFrom } from './arbitraries'
import { runs } from './effort'

// Property tests are seeded. `npm run test:long` sets SEED to fresh values.
const SEED = Number(process.env.SEED ?? 20261221)

fc.configureGlobal({ seed: SEED, ...runs(200) })

// The index of an unsorted list seeds its hash with `Math.random`, so a replay must fix that too.
const seedRandom = () => {
  const random = randomFrom(SEED)
  Math.random = () => random(2 ** 32) / 2 ** 32
}
seedRandom()
beforeEach(seedRandom)
