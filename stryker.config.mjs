// Mutation testing: `npm run test:mutation`. It takes too long for CI.
export default {
  mutate: ['src/internal/{tree,keyed,ownership}/*.ts', '!src/internal/tree/width.ts'],
  testRunner: 'jest',
  jest: { configFile: 'tests/jest.mutation.js', enableFindRelatedTests: false },
  coverageAnalysis: 'perTest',
  ignorePatterns: ['dist', 'docs', 'benchmarks', '.tmp'],
  reporters: ['clear-text', 'progress-append-only', 'json', 'html'],
  clearTextReporter: { reportTests: false, reportMutants: false },
  incremental: true,
  concurrency: 2,
}
