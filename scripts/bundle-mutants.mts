// Stryker's build step. It bundles the mutated source, on tiny nodes, with tests/mutation/main.ts: once to
// record which tests reach which mutants, and once to run them.
import { execFileSync } from 'node:child_process'
import { readdirSync, readFileSync } from 'node:fs'
import { resolve } from 'node:path'
import { build } from 'esbuild'
import { isSuiteOf } from '../tests/mutation/suite.js'

/** Stryker's own switches and counters make the code twenty times slower. */
const withPlainSwitches = (source: string, recordsCoverage: boolean): string =>
  source
    .replace(/stryMutAct_\w+\("(\d+)"\)/g, '(MUTANT === $1)')
    .replace(/stryCov_\w+\(("[^)]*)\)/g, (_, ids: string) =>
      recordsCoverage ? `(${ids.replace(/"(\d+)",?/g, 'COVERED[$1] =')} 1)` : '0',
    )

/** By mutant, its folder in src/internal. */
const folders: string[] = []
for (const path of readdirSync('src/internal', { recursive: true, encoding: 'utf8' })) {
  const source = path.endsWith('.ts') ? readFileSync(`src/internal/${path}`, 'utf8') : ''
  for (const [, id] of source.matchAll(/stryMutAct_\w+\("(\d+)"\)/g))
    folders[Number(id)] = path.split('/')[0]
}
// Stryker only warns of this, and then passes.
if (folders.length === 0) throw new Error('no mutants: --mutate matches no code in src/internal')

const mutated = [...new Set(folders.filter(Boolean))]
const loaders = readdirSync('tests', { recursive: true, encoding: 'utf8' })
  .filter((path) => path.endsWith('.test.ts') && mutated.some((folder) => isSuiteOf(folder, path)))
  .map((path) => `${JSON.stringify(path)}: () => require(${JSON.stringify(`../${path}`)})`)

const bundle = (outfile: string, recordsCoverage: boolean) =>
  build({
    entryPoints: ['tests/mutation/main.ts'],
    outfile,
    minifyWhitespace: true,
    tsconfig: 'tests/tsconfig.json',
    bundle: true,
    platform: 'node',
    target: 'node20',
    // Each suite is one folder deep in tests/, and finds its fixtures from there.
    define: { __dirname: JSON.stringify(resolve('tests/mutation')) },
    alias: { '@jest/globals': 'expect' },
    logLevel: 'error',
    // The package says that it has no side effects, which would drop the imported tests.
    ignoreAnnotations: true,
    banner: {
      js: `'use strict'; const MUTANT = Number(process.env.__STRYKER_ACTIVE_MUTANT__ ?? -1);
const FOLDERS = ${JSON.stringify(folders)};
const COVERED = ${recordsCoverage ? 'new Uint8Array(FOLDERS.length)' : 'undefined'};`,
    },
    plugins: [
      {
        name: 'mutants',
        setup: (bundler) => {
          bundler.onResolve({ filter: /\/tuning$/ }, () => ({
            path: resolve('tests/support/tinyTuning.ts'),
          }))
          bundler.onLoad({ filter: /mutation.found\.ts$/ }, () => ({
            contents: `export const SUITES = { ${loaders.join()} }`,
          }))
          bundler.onLoad({ filter: /internal.*\.ts$/ }, ({ path }) => ({
            contents: withPlainSwitches(readFileSync(path, 'utf8'), recordsCoverage),
            loader: 'ts',
          }))
        },
      },
    ],
  })

await bundle('.tmp/coverage.js', true)
execFileSync(process.execPath, ['.tmp/coverage.js'], { stdio: 'inherit' })
await bundle('.tmp/mutants.js', false)
