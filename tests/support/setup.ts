import fc from 'fast-check'
import { runs } from './effort'

// Property tests are seeded. `npm run test:long` sets SEED to fresh values.
fc.configureGlobal({ seed: Number(process.env.SEED ?? 20261221), ...runs(200) })
