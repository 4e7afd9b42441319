// Tests the package as a user gets it: packed, and installed outside the checkout.
import assert from 'node:assert'
import { copyFileSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { BUNDLERS } from './bundlers.mjs'
import { checkBundledPrograms, checkBundleSizes } from './check-bundles.mjs'
import { bench, checkCommand } from './check-command.mjs'
import { checkDeclarations } from './check-declarations.mjs'
import { checkReactNative, REACT_NATIVE_PACKAGES } from './check-react-native.mjs'
import { writeExamples } from './examples.mjs'
import { manifest } from './manifest.mjs'
import { MODULES } from './modules.mjs'
import {
  consumer,
  node,
  pack,
  passed,
  ROOT,
  run,
  scratchFolder,
  tool,
  versionOf,
} from './shell.mjs'

const oldestPeers = Object.entries(manifest.peerDependencies).map(
  ([name, range]) => `${name}@${range.slice(1)}`,
)
const readme = readFileSync(join(ROOT, 'README.md'), 'utf8')
const oldestTypeScript = /TypeScript (\d+\.\d+) or later/.exec(readme)?.[1]
const fullInference = /Before TypeScript (\d+\.\d+),/.exec(readme)?.[1]
assert(oldestTypeScript && fullInference, 'the README names both versions of TypeScript')

const scratch = scratchFolder()
const tarball = pack(scratch)

run(ROOT, tool('publint'), '--strict', tarball)
run(ROOT, tool('attw'), tarball)
passed('publint and attw')

const project = consumer(
  join(scratch, 'oldest'),
  tarball,
  ...oldestPeers,
  `typescript@~${oldestTypeScript}`,
)

// A user who exports what we export must get declarations that need no internal path.
const reexports = MODULES.flatMap(([module, exports]) => [
  `import { ${module} } from '${manifest.name}'`,
  ...Object.keys(exports).map((name) => `export const ${module}_${name} = ${module}.${name}`),
])
writeFileSync(join(project, 'reexports.ts'), reexports.join('\n'))
copyFileSync(join(project, 'workload.ts'), join(project, 'workload.mts'))
for (const flags of [
  '--module commonjs --moduleResolution node10 --noEmit workload.ts',
  '--module es2022 --moduleResolution bundler --noEmit workload.ts',
  '--module node16 --moduleResolution node16 workload.ts workload.mts reexports.ts',
]) {
  node(
    project,
    'node_modules/typescript/bin/tsc',
    '--strict',
    '--declaration',
    '--target',
    'es2022',
    '--lib',
    'es2022',
    ...flags.split(' '),
  )
}
passed(`types under node10, bundler and node16, with TypeScript ${oldestTypeScript}`)

for (const [name, version] of [
  ['oldest', `~${fullInference}`],
  ['newest', 'latest'],
]) {
  const checker = consumer(join(scratch, `${name}-types`), `typescript@${version}`)
  const tsc = join(checker, 'node_modules/typescript/bin/tsc')
  node(ROOT, tsc, '-p', 'tests/types/tsconfig.built.json')
  node(ROOT, tsc, '-p', writeExamples(), '--noEmit')
  passed(
    `the type tests and the docs' examples, with TypeScript ${versionOf(checker, 'typescript')}`,
  )
}

for (const load of ["Promise.resolve(require('./workload.js'))", "import('./workload.mjs')"]) {
  const program = `${load}.then((m) => m.workload(Buffer.from('pear\\nfig\\napple'))).then(String).then(console.log)`
  assert.equal(node(project, '-e', program), '3')
}
passed(`a pipeline by require and by import, with ${oldestPeers.join(' and ')}`)

for (const subpath of Object.keys(manifest.exports).filter((path) => /^\.\/[A-Z]/.test(path))) {
  const name = subpath.slice(2)
  const sameModule = `import('${manifest.name}/${name}').then((m) => Object.entries(require('${manifest.name}').${name}).every(([key, value]) => m[key] === value))`
  assert.equal(node(project, '-e', `${sameModule}.then(String).then(console.log)`), 'true')
  const sameObject = `require('${manifest.name}').${name} === require('${manifest.name}/${name}')`
  assert.equal(node(project, '-p', sameObject), 'true')
}
assert.throws(
  () => node(project, '-e', `require('${manifest.name}/dist/cjs/internal/list/list.js')`),
  /ERR_PACKAGE_PATH_NOT_EXPORTED/,
)
passed('each subpath is the same module as in the root, and internals are closed')

for (const [module, exports] of MODULES) {
  for (const name of Object.keys(exports)) {
    const isWritable = Object.getOwnPropertyDescriptor(exports, name)?.writable
    assert(isWritable, `${module}.${name} is not a plain property`)
  }
}
passed('each export is a plain property, which a test can spy on')

const loaded = node(
  project,
  '-p',
  `require('${manifest.name}/Sorted'), Object.keys(require.cache).join()`,
)
assert.doesNotMatch(loaded, /io-ts/)
passed('the Sorted subpath does not load io-ts')

// npm builds a git dependency from its last commit.
const fromGit = consumer(
  join(scratch, 'git'),
  '--allow-git=root',
  `git+${pathToFileURL(ROOT).href}`,
)
assert.equal(
  node(fromGit, '-p', `JSON.stringify(require('${manifest.name}').Sorted.fromKeys(['b', 'a']))`),
  '[["a"],["b"]]',
)
assert.match(bench(fromGit, '--sizes', '50', '--operations', 'lookup'), /50 generated paths/)
passed('an install from a git URL, with its command')

checkCommand(scratch, tarball)

const app = consumer(
  join(scratch, 'app'),
  tarball,
  ...BUNDLERS.map(({ name, version }) => `${name}@${version}`),
  ...REACT_NATIVE_PACKAGES,
)
checkDeclarations(app)
checkBundledPrograms(app)
checkBundleSizes(app)
// Last, since it rewrites the installed package.
checkReactNative(app)
