// The file pool in examples/, in a process that may hold only 128 descriptors.
import { spawnSync } from 'node:child_process'
import { useFiles } from '../ownership/files'
import { bundled } from '../support/bundle'

const files = useFiles()

const program = (paths: string[]) => `
  import { readdirSync } from 'node:fs'
  import { makePool } from './examples/file-pool'

  const fs = require('node:fs/promises')
  const realOpen = fs.open
  const count = { opens: 0, closes: 0, open: 0, most: 0 }
  fs.open = async (path) => {
    if (++count.opens % 50 === 0) throw new Error('no open')
    count.most = Math.max(count.most, ++count.open)
    const file = await realOpen(path)
    const close = file.close.bind(file)
    file.close = async () => {
      await close()
      count.open--
      if (++count.closes % 40 === 0) throw new Error('no close')
    }
    return file
  }

  const main = async (paths) => {
    // Node opens some descriptors of its own when it first needs them.
    await fs.readFile(paths[0])
    const before = readdirSync('/dev/fd')
    const pool = makePool(32)
    const read = (path) => pool.withFile(path, (file) => file.readFile('utf8'))()
    const outcomes = {}
    for (const [i, result] of (await Promise.all(paths.map(read))).entries()) {
      const outcome = result.left?.message ?? (result.right === paths[i] ? 'read' : 'wrong file')
      outcomes[outcome] = (outcomes[outcome] ?? 0) + 1
    }
    const failedCloses = (await pool.close()).left.length
    const after = readdirSync('/dev/fd')
    console.log(JSON.stringify({ outcomes, failedCloses, most: count.most, before, after }))
  }
  main(${JSON.stringify(paths)})`

test('2,000 files are read at once through a pool of 32, while opens and closes fail', () => {
  const { status, stdout, stderr } = spawnSync(
    'sh',
    ['-c', 'ulimit -n 128 && exec "$0"', process.execPath],
    { input: bundled(program(files(2000)), 'node'), encoding: 'utf8', timeout: 60_000 },
  )
  expect([status, stderr]).toEqual([0, ''])
  const { before, after, ...counts } = JSON.parse(stdout) as Record<string, unknown>
  expect(counts).toEqual({ outcomes: { read: 1960, 'no open': 40 }, failedCloses: 49, most: 32 })
  expect(after).toEqual(before)
})
