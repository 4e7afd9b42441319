// Stryker's build step: bundles the mutated source, on tiny nodes, with tests/mutation/suite.ts.
import { readdirSync, readFileSync } from 'node:fs'
import { resolve } from 'node:path'
import { build } from 'esbuild'

/** Stryker's switches count coverage, which makes the code twenty times slower. These only switch. */
const withPlainSwitches = (source: string): string =>
  source
    .replace(/stryMutAct_\w+\("(\d+)"\)/g, '(MUTANT === $1)')
    .replace(/stryCov_\w+\("[^)]*\)/g, '0')

/** By mutant, its folder in src/internal. */
const folders: string[] = []
for (const path of readdirSync('src/internal', { recursive: true, encoding: 'utf8' })) {
  const source = path.endsWith('.ts') ? readFileSync(`src/internal/${path}`, 'utf8') : ''
  for (const [, id] of source.matchAll(/stryMutAct_\w+\("(\d+)"\)/g))
    folders[Number(id)] = path.split('/')[0]
}

await build({
  entryPoints: ['tests/mutation/suite.ts'],
  outfile: '.tmp/mutants.js',
  tsconfig: 'tests/tsconfig.json',
  bundle: true,
  platform: 'node',
  target: 'node20',
  logLevel: 'error',
  // The package says that it has no side effects, which would drop the imported tests.
  ignoreAnnotations: true,
  banner: {
    js: `'use strict'; const MUTANT = Number(process.env.__STRYKER_ACTIVE_MUTANT__ ?? -1);
const MUTATED_FOLDER = ${JSON.stringify(folders)}[MUTANT];`,
  },
  plugins: [
    {
      name: 'mutants',
      setup: (bundler) => {
        bundler.onResolve({ filter: /\/tuning$/ }, () => ({
          path: resolve('tests/support/tinyTuning.ts'),
        }))
        bundler.onLoad({ filter: /internal.*\.ts$/ }, ({ path }) => ({
          contents: withPlainSwitches(readFileSync(path, 'utf8')),
          loader: 'ts',
        }))
      },
    },
  ],
})
