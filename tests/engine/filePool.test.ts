// The file pool in examples/, under load on real files.
import { readdirSync } from 'node:fs'
import fs from 'node:fs/promises'
import * as E from 'fp-ts/Either'
import { TaskOwner } from 'fp-ts-string-list'
import { makePool } from '../../examples/file-pool'
import { useFiles } from '../ownership/files'
import { randomFrom } from '../support/arbitraries'

const files = useFiles()
afterEach(() => jest.restoreAllMocks())

test('16 workers make 20,000 reads of 200 files through a pool of 10, while opens and closes fail', async () => {
  const [paths, random, realOpen] = [files(200), randomFrom(1), fs.open]
  const descriptors = () => readdirSync('/dev/fd').sort()
  const before = descriptors()
  const count = { open: 0, most: 0, reads: 0, opensFailed: 0, closesFailed: 0 }
  jest.spyOn(fs, 'open').mockImplementation(async (path) => {
    if (random(50) === 0) throw new Error('no open')
    count.most = Math.max(count.most, ++count.open)
    const file = await realOpen(path)
    const close = file.close.bind(file)
    file.close = async () => {
      await close()
      count.open--
      if (random(50) === 0) throw new Error('no close')
    }
    return file
  })

  const pool = makePool(10)
  const worker = async () => {
    while (count.reads < 20_000) {
      const path = paths[random(random(2) === 0 ? 12 : 200)]
      const result = await pool.withFile(path, async (file) => {
        const { buffer, bytesRead } = await file.read(Buffer.alloc(400), 0, 400, 0)
        if (buffer.toString('utf8', 0, bytesRead) !== path) throw new Error('wrong file')
        count.reads++
      })()
      if (E.isRight(result)) continue
      for (const failure of result.left) {
        const { message } = TaskOwner.toError([failure])
        expect(message).toMatch(/: no (open|close)$/)
        count[message.endsWith('open') ? 'opensFailed' : 'closesFailed']++
      }
    }
  }
  await Promise.all(Array.from({ length: 16 }, worker))
  await pool.close()
  expect(Math.min(count.opensFailed, count.closesFailed)).toBeGreaterThan(50)
  expect(count.most).toBeLessThanOrEqual(10 + 2 * 16)
  expect([count.open, descriptors()]).toEqual([0, before])
})
