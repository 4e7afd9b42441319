// Mutation testing: `npm run test:mutation`. It takes too long for CI.
import process from 'node:process'

// Each mutant gets this share of the property tests' usual runs.
process.env.SHARE_OF_RUNS ??= '0.2'

export default {
  mutate: [
    'src/internal/{tree,collation,ordered,keyIndex,unsorted,ownership,memo,cache}/**/*.ts',
    '!src/internal/*/tuning.ts',
  ],
  buildCommand: 'tsx scripts/bundle-mutants.mts',
  testRunner: 'command',
  commandRunner: { command: 'node --max-old-space-size=512 .tmp/mutants.js' },
  // Generous, or a slow moment would count a surviving mutant as caught.
  timeoutFactor: 2,
  timeoutMS: 2000,
  ignorePatterns: ['dist', 'docs', 'benchmarks', '.tmp'],
  reporters: ['clear-text', 'progress-append-only', 'json', 'html'],
  clearTextReporter: { reportTests: false, reportMutants: false },
  concurrency: 2,
}
