// Mutation testing: `npm run test:mutation`. It takes too long for CI.
import process from 'node:process'
import jest from './jest.config.js'

// Each mutant gets the tests on tiny nodes, with a share of their usual runs.
process.env.SHARE_OF_RUNS ??= '0.2'
const [, tinyNodes] = jest.projects

export default {
  mutate: ['src/internal/{tree,keyed,ownership}/*.ts', '!src/internal/tree/width.ts'],
  testRunner: 'jest',
  jest: {
    enableFindRelatedTests: false,
    config: {
      ...tinyNodes,
      projects: undefined,
      testMatch: ['<rootDir>/tests/mutation/suite.ts'],
    },
  },
  coverageAnalysis: 'perTest',
  ignorePatterns: ['dist', 'docs', 'benchmarks', '.tmp'],
  reporters: ['clear-text', 'progress-append-only', 'json', 'html'],
  clearTextReporter: { reportTests: false, reportMutants: false },
  incremental: true,
  concurrency: 2,
}
