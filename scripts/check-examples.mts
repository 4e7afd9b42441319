// Type-checks and runs every example in the README, in docs/ and in the doc comments, against the
// built package. It also checks that each exported value has an example.
import { mkdirSync, rmSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { examples } from './examples.mjs'
import { passed, ROOT, run, scratchFolder, tool } from './shell.mjs'

const OUT = join(ROOT, '.tmp/examples')

rmSync(OUT, { recursive: true, force: true })
mkdirSync(OUT, { recursive: true })
for (const [name, code] of examples) writeFileSync(join(OUT, name), code)
const compilerOptions = {
  strict: true,
  target: 'es2022',
  module: 'node16',
  jsx: 'react-jsx',
  types: ['node'],
  skipLibCheck: true,
  rootDir: '.',
  outDir: 'js',
}
writeFileSync(join(OUT, 'tsconfig.json'), JSON.stringify({ compilerOptions }))
run(ROOT, tool('tsc'), '-p', OUT)

// Examples may write files where they run.
process.chdir(scratchFolder())
for (const [name] of examples)
  await import(pathToFileURL(join(OUT, 'js', name.replace(/tsx?$/, 'js'))).href)
passed(`${examples.length} examples compile and run`)
