/** Below 1 only in mutation testing, which runs the suite a few thousand times. */
const SHARE = Number(process.env.SHARE_OF_RUNS ?? 1)

export const runs = (count: number) => ({ numRuns: Math.ceil(count * SHARE) })

/** For a test that is about size, or about what the runs add up to. */
export const testInFull = SHARE < 1 ? test.skip : test
