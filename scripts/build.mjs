// Node gets CommonJS for `require` and `import` alike, so that a process never holds two copies.
// Bundlers get ES modules, through the `module` export condition.
import { execFileSync } from 'node:child_process'
import { readFileSync, rmSync } from 'node:fs'
import { createRequire } from 'node:module'
import { resolve } from 'node:path'
import process from 'node:process'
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
