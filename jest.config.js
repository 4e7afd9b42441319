// `npm test`. jest.full.config.js adds the slow tests to it.
const fromSource = {
  // The decoder is an ES module, so the tests take the bundle that the build made of it.
  '^@exodus/bytes/': '<rootDir>/dist/cjs/internal/text/encoding.js',
  '^fp-ts-string-list$': '<rootDir>/src/index.ts',
  '^fp-ts-string-list/(.*)$': '<rootDir>/src/$1',
}

const isFullRun = Number(process.env.SHARE_OF_RUNS) >= 1

const common = {
  roots: ['<rootDir>/src', '<rootDir>/tests'],
  transform: { '\\.ts$': ['ts-jest', { tsconfig: '<rootDir>/tests/tsconfig.json' }] },
  setupFilesAfterEnv: ['<rootDir>/tests/support/setup.ts'],
  testPathIgnorePatterns: isFullRun ? [] : ['<rootDir>/tests/(engine|commands)/'],
}

module.exports = {
  testTimeout: 120_000,
  // Jest's default leaves one core unused, which is half of a small machine.
  maxWorkers: '100%',
  projects: [
    { ...common, displayName: 'real nodes', moduleNameMapper: fromSource },
    // With four slots a node, short lists make deep trees and every edit splits or merges something.
    {
      ...common,
      displayName: 'tiny nodes',
      testMatch: [
        '<rootDir>/tests/{tree,sortedTree,keyIndex,unsortedList,diff,memo,model}/*.test.ts',
      ],
      moduleNameMapper: { ...fromSource, '/tuning$': '<rootDir>/tests/support/tinyTuning.ts' },
    },
  ],
}
