// Runs one workload, on 274,000 words, from the packed package in each supported runtime.
import assert from 'node:assert'
import { copyFileSync, readFileSync, writeFileSync } from 'node:fs'
import { basename, join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { buildSync } from 'esbuild'
import wordList from 'word-list'
import { findChromium, isRoot, pathOf, QUIET_FLAGS } from './chromium.mjs'
import { consumer, pack, passed, run, scratchFolder } from './shell.mjs'

if (pathOf('micromamba') === undefined) {
  console.error('error: micromamba is not on the PATH. Install it: it fetches each version of Node')
  process.exit(1)
}

const scratch = scratchFolder()
const tarball = pack(scratch)
const project = consumer(join(scratch, 'project'), tarball)
const words = readFileSync(wordList, 'utf8')
const expected = `${words.trim().split('\n').length} words`

copyFileSync(wordList, join(project, 'words.txt'))
buildSync({
  absWorkingDir: project,
  entryPoints: ['workload.ts'],
  format: 'esm',
  outfile: 'workload.mjs',
})
writeFileSync(
  join(project, 'main.mjs'),
  `import { readFileSync } from 'node:fs'
import { workload } from './workload.mjs'
console.log(\`\${await workload(readFileSync('words.txt'))} words\`)`,
)

/** conda-forge's build: Node's makers publish none on npm. */
const node = (version: string): string => {
  const prefix = join(scratch, `node-${version}`)
  const channel = ['--override-channels', '--channel', 'conda-forge']
  run(scratch, 'micromamba', 'create', '--yes', '--prefix', prefix, ...channel, `nodejs=${version}`)
  return join(prefix, 'bin/node')
}

/** Its makers' own build. Their package `bun` only picks one of these, in an install script. */
const bun = (version: string): string => {
  const { platform, arch } = process
  const name = `@oven/bun-${platform}-${arch === 'arm64' ? 'aarch64' : arch}`
  return join(consumer(join(scratch, 'bun'), `${name}@${version}`), 'node_modules', name, 'bin/bun')
}

for (const binary of [node('20.5'), node('22'), node('24'), bun('1')]) {
  assert.equal(run(project, binary, 'main.mjs').trim(), expected)
  passed(`${basename(binary)} ${run(project, binary, '--version').trim()}: ${expected}`)
}

const page = `import { workload } from './workload.ts'
import words from './words.txt'
workload(new TextEncoder().encode(words))
  .then((count) => \`\${count} words\`, String)
  .then((text) => (document.body.textContent = text))`
buildSync({
  absWorkingDir: project,
  stdin: { contents: page, resolveDir: project },
  bundle: true,
  outfile: 'page.js',
})
writeFileSync(
  join(project, 'page.html'),
  '<!doctype html><meta charset="utf-8"><body><script src="page.js"></script>',
)

const chromium = findChromium()
// Chromium's sandbox does not start as root.
const flags = [
  '--headless',
  '--no-first-run',
  `--user-data-dir=${join(scratch, 'profile')}`,
  ...QUIET_FLAGS,
  ...(isRoot ? ['--no-sandbox'] : []),
]
const shown = run(
  project,
  chromium,
  ...flags,
  '--dump-dom',
  pathToFileURL(join(project, 'page.html')).href,
)
assert.equal(/<body>(.*)<\/body>/s.exec(shown)?.[1].trim(), expected)
passed(`${run(project, chromium, '--version').trim()}: ${expected}`)
