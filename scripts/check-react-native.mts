// The part of the package's check that compiles the CommonJS build as React Native's bundler does.
import assert from 'node:assert'
import { readdirSync, readFileSync, writeFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { join } from 'node:path'
import wordList from 'word-list'
import { manifest } from './manifest.mjs'
import { node, passed, transpile, versionOf } from './shell.mjs'

const PRESET = '@react-native/babel-preset'

/** The preset, Babel, and the helpers that the preset's output imports. */
export const REACT_NATIVE_PACKAGES = [`${PRESET}@0.86`, '@babel/core@7', '@babel/runtime@7']

interface Babel {
  transformFileSync: (path: string, options: object) => { readonly code: string }
}

/**
 * Compiles the package that is installed in `project`, in place, and runs the workload on the result.
 * It runs in Node, so this tests the preset's output and not React Native's own engine.
 */
export const checkReactNative = (project: string): void => {
  const babel = createRequire(join(project, 'package.json'))('@babel/core') as Babel
  const options = { cwd: project, presets: [`module:${PRESET}`], envName: 'production' }
  const build = join(project, 'node_modules', manifest.name, 'dist/cjs')
  const files = readdirSync(build, { recursive: true, encoding: 'utf8' })
    .filter((file) => file.endsWith('.js'))
    .map((file) => join(build, file))
  for (const file of files) writeFileSync(file, babel.transformFileSync(file, options).code)

  const words = readFileSync(wordList, 'utf8').split('\n', 20_000)
  writeFileSync(join(project, 'words.txt'), words.join('\n'))
  writeFileSync(join(project, 'workload.mjs'), transpile(join(project, 'workload.ts')))
  const program = `import('./workload.mjs').then((m) => m.workload(fs.readFileSync('words.txt'))).then(String).then(console.log)`
  assert.equal(node(project, '-e', program), String(words.length))
  passed(`${PRESET} ${versionOf(project, PRESET)} compiles ${files.length} files, and they run`)
}
