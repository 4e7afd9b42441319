// Runs every property test again and again with fresh seeds: npm run test:long -- [rounds]
import { spawnSync } from 'node:child_process'
import { randomInt } from 'node:crypto'
import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { passed, ROOT, tool } from './shell.mjs'

const rounds = Number(process.argv.at(2) ?? 50)
if (!Number.isInteger(rounds) || rounds < 1) {
  console.error('error: the number of rounds must be a whole number, 1 or more')
  process.exit(1)
}

const files = readdirSync(join(ROOT, 'tests'), { recursive: true, encoding: 'utf8' })
  .map((path) => join(ROOT, 'tests', path))
  .filter((path) => path.endsWith('.test.ts') && readFileSync(path, 'utf8').includes('fast-check'))

for (let round = 1; round <= rounds; round++) {
  const SEED = String(randomInt(2 ** 31))
  const { status, stderr } = spawnSync(
    tool('jest'),
    ['--config', 'jest.full.config.js', ...files],
    {
      cwd: ROOT,
      env: { ...process.env, SEED },
      encoding: 'utf8',
    },
  )
  if (status !== 0) {
    console.error(`${stderr}\nTo repeat this failure: SEED=${SEED} npm run test:full`)
    process.exit(1)
  }
  passed(`round ${round} of ${rounds}, seed ${SEED}`)
}
