// Type-checks and runs every example in the README, in docs/ and in the doc comments, against the
// built package. It also checks that each exported value has an example.
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { examples, writeExamples } from './examples.mjs'
import { passed, ROOT, run, scratchFolder, tool } from './shell.mjs'

const OUT = writeExamples()
run(ROOT, tool('tsc'), '-p', OUT)

// Examples may write files where they run.
process.chdir(scratchFolder())
for (const [name] of examples)
  await import(pathToFileURL(join(OUT, 'js', name.replace(/tsx?$/, 'js'))).href)
passed(`${examples.length} examples compile and run`)
