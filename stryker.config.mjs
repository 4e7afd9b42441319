// Mutation testing: `npm run test:mutation`. It takes too long for CI.
import process from 'node:process'

// Each mutant gets this share of the property tests' usual runs.
process.env.SHARE_OF_RUNS ??= '0.1'

export default {
  mutate: [
    'src/internal/{tree,collation,sortedTree,sortedList,keyIndex,unsortedList,anyList,check,diff,record,codec,ownership,memo,cache}/**/*.ts',
    '!src/internal/*/tuning.ts',
  ],
  buildCommand: 'tsx scripts/bundle-mutants.mts',
  testRunner: 'command',
  commandRunner: { command: 'node --max-old-space-size=512 .tmp/mutants.js' },
  // The limit is the time of all the suites, and a mutant runs only some of them.
  timeoutFactor: 1,
  timeoutMS: 2000,
  ignorePatterns: ['dist', '/docs', 'benchmarks', '.tmp'],
  reporters: ['clear-text', 'progress-append-only', 'json', 'html'],
  clearTextReporter: { reportTests: false, reportMutants: false },
  thresholds: { high: 90, low: 90, break: 90 },
  concurrency: 2,
}
