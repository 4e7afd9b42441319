// Node gets CommonJS for `require` and `import` alike, so that a process never holds two copies.
// Bundlers get ES modules, through the `module` export condition.
import { execFileSync } from 'node:child_process'
import { rmSync } from 'node:fs'
import { createRequire } from 'node:module'
import process from 'node:process'

const tsc = createRequire(import.meta.url).resolve('typescript/bin/tsc')

rmSync('dist', { recursive: true, force: true })
for (const flags of [
  '',
  '--module es2022 --moduleResolution bundler --declaration false --outDir dist/esm',
]) {
  execFileSync(process.execPath, [tsc, ...flags.split(' ').filter(Boolean)], { stdio: 'inherit' })
}
