/**
 * The share of each property test's runs to make. `npm run test:full` sets it to 1, and mutation
 * testing, which runs the suite a few thousand times, has its own.
 */
const SHARE = Number(process.env.SHARE_OF_RUNS ?? 0.15)

export const IS_FULL_RUN = SHARE >= 1

export const runs = (count: number) => ({ numRuns: Math.ceil(count * SHARE) })

/** For a test of a large input, which only `npm run test:full` runs. */
export const testInFull = IS_FULL_RUN ? test : test.skip
