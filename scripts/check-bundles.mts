// The part of the package's check that bundles programs and runs the bundles.
import assert from 'node:assert'
import { readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { gzipSync } from 'node:zlib'
import wordList from 'word-list'
import { bundle, BUNDLERS } from './bundlers.mjs'
import { manifest } from './manifest.mjs'
import { node, passed, transpile, versionOf } from './shell.mjs'

const MAX_BUNDLE_BYTES = 8000

const byImport = (module: string): string =>
  `import * as ${module} from '${manifest.name}/${module}'`

/** Each way to load the modules that consumer/lookup.ts declares, by the name of its entry file. */
const IMPORTS = {
  'root.js': `import { Sorted, Text, Unsorted } from '${manifest.name}'`,
  'subpath.js': ['Sorted', 'Text', 'Unsorted'].map(byImport).join('\n'),
  'require.js': `const { Sorted, Text, Unsorted } = require('${manifest.name}')`,
  'mixed.js': `${byImport('Sorted')}
const { Sorted: required, Text, Unsorted } = require('${manifest.name}')
if (required.lookup !== Sorted.lookup) throw new Error('the bundle holds two copies of the package')`,
}

const WORD = 'lookup'

/** What consumer/lookup.ts must print, worked out with an array. */
const expectedOutput = (): unknown => {
  const words = readFileSync(wordList, 'utf8').trim().split('\n').sort()
  return {
    size: words.length,
    value: { _tag: 'Some', value: WORD.length },
    position: { _tag: 'Some', value: words.indexOf(WORD) },
    tags: ['[object Sorted]', '[object OrderHandle]'],
  }
}

/** `project` has the package and all of `BUNDLERS` installed. */
export const checkBundledPrograms = (project: string): void => {
  const program = transpile(join(project, 'lookup.ts'))
  for (const [entry, imports] of Object.entries(IMPORTS)) {
    writeFileSync(join(project, entry), `${imports}\n${program}`)
  }
  const expected = expectedOutput()
  for (const bundler of BUNDLERS) {
    for (const entry of Object.keys(IMPORTS)) {
      const printed = node(project, bundle(bundler, project, entry), wordList, WORD)
      assert.deepStrictEqual(JSON.parse(printed), expected, `${bundler.name}, ${entry}: ${printed}`)
    }
    const version = versionOf(project, bundler.name)
    passed(`${bundler.name} ${version}: a lookup by root import, subpath, require, and both mixed`)
  }
}

/** `project` has the package and all of `BUNDLERS` installed. */
export const checkBundleSizes = (project: string): void => {
  writeFileSync(join(project, 'small.js'), transpile(join(project, 'small.ts')))
  for (const bundler of BUNDLERS) {
    const output = bundle(bundler, project, 'small.js')
    const bytes = gzipSync(readFileSync(output)).length
    assert(bytes <= MAX_BUNDLE_BYTES, `${bundler.name}'s bundle takes ${bytes} bytes gzipped`)
    assert.equal(node(project, output), '1')
    passed(`${bundler.name} bundles an insert and a lookup to ${bytes} bytes gzipped`)
  }
}
