// Node gets CommonJS for `require` and `import` alike, so that a process never holds two copies.
// Bundlers get ES modules, through the `module` export condition.
import { execFileSync } from 'node:child_process'
import { readFileSync, rmSync, writeFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { resolve } from 'node:path'
import process from 'node:process'
import { build } from 'esbuild'
import { rollup } from 'rollup'

/** @type {(json: string) => { exports: Record<string, string | { module: string }> }} */
const parseManifest = JSON.parse
const entryPoints = Object.values(parseManifest(readFileSync('package.json', 'utf8')).exports)
  .filter((target) => typeof target !== 'string')
  .map((target) => target.module)

rmSync('dist', { recursive: true, force: true })

const tsc = createRequire(import.meta.url).resolve('typescript/bin/tsc')
const flags =
  '--module es2022 --moduleResolution bundler --outDir dist/esm --declarationDir dist/cjs'
execFileSync(process.execPath, [tsc, ...flags.split(' ')], { stdio: 'inherit' })

// The text decoder is an ES module alone, which Jest cannot require. So it is bundled, and the package needs no
// dependency. package.json's `browser` field picks the small form, which uses the browser's own decoder.
const DECODER = 'dist/esm/internal/text/encoding'
rmSync('dist/cjs/internal/text/encoding.d.ts')
for (const platform of /** @type {const} */ (['browser', 'neutral'])) {
  await build({
    entryPoints: [`${DECODER}.js`],
    outfile: platform === 'browser' ? `${DECODER}.browser.js` : `${DECODER}.js`,
    allowOverwrite: true,
    bundle: true,
    format: 'esm',
    platform,
    // The form for Node imports from Node, which React Native cannot. The portable form would trust the runtime's
    // decoder, so it is built as for an engine that has none. It then runs the same code everywhere, jsdom included.
    define: platform === 'browser' ? {} : { globalThis: 'NO_GLOBALS' },
    banner: { js: platform === 'browser' ? '' : 'const NO_GLOBALS = {};' },
    minifyWhitespace: true,
    logLevel: 'warning',
  })
}

// Rollup turns each ES module into a CommonJS file that assigns each export once, as a plain property.
// tsc's own CommonJS first sets every export to undefined, so V8 checks at each call between modules
// which function it is calling. And its re-exports are getters, which a test cannot spy on.
const modules = await rollup({
  input: entryPoints,
  // The root's imports stay as they are, so each of its namespaces is the subpath's own `exports`.
  external: (id, importer) => /^(fp|io)-ts/.test(id) || importer === resolve('dist/esm/index.js'),
  treeshake: false,
  // A warning, such as one about a circular or unresolved import, fails the build.
  onwarn: ({ message }) => {
    throw new Error(message)
  },
})
await modules.write({
  dir: 'dist/cjs',
  format: 'cjs',
  preserveModules: true,
  esModule: true,
  interop: 'esModule',
  externalLiveBindings: false,
  generatedCode: { constBindings: true },
})

// The benchmark command. Nothing imports it, so it reaches no user's bundle. These libraries are bundled into it,
// so that the package needs no dependency. All others are the user's own, and are loaded only if they are measured.
const BUNDLED = ['commander', 'tinybench']
await build({
  entryPoints: { cli: 'benchmarks/command/cli.mts', worker: 'benchmarks/harness/worker.mts' },
  outdir: 'dist/bench',
  outExtension: { '.js': '.mjs' },
  bundle: true,
  splitting: true,
  format: 'esm',
  platform: 'node',
  target: 'node20',
  logLevel: 'warning',
  // commander is CommonJS, and requires Node's own modules.
  banner: { js: "const require = (await import('node:module')).createRequire(import.meta.url)" },
  plugins: [
    {
      name: 'packages',
      setup: (bundler) => {
        bundler.onResolve({ filter: /^[^.]/ }, ({ path }) =>
          BUNDLED.includes(path) ? undefined : { external: true },
        )
      },
    },
  ],
})
const licences = ['@exodus/bytes', ...BUNDLED].map(
  (name) => `${name}\n\n${readFileSync(`node_modules/${name}/LICENSE`, 'utf8')}`,
)
writeFileSync('dist/LICENSES.txt', licences.join('\n\n'))
