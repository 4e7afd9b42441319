// The two caches in examples/, on real files and sockets.
import { once } from 'node:events'
import type { FileHandle } from 'node:fs/promises'
import { createServer } from 'node:net'
import type { AddressInfo, Server, Socket } from 'node:net'
import { createInterface } from 'node:readline'
import { setTimeout } from 'node:timers/promises'
import * as E from 'fp-ts/Either'
import { makeCache } from '../../examples/connection-cache'
import { makePool } from '../../examples/file-pool'
import { leftOf, rightOf } from '../support/helpers'
import { useFiles } from './files'

describe('the file pool', () => {
  const files = useFiles()

  test('a file that is used again keeps its handle, and the least recently used one is closed', async () => {
    const [a, b, c] = files(3)
    const pool = makePool(2)
    const handles: FileHandle[] = []
    for (const path of [a, b, a, c])
      handles.push(rightOf(await pool.withFile(path, (file) => Promise.resolve(file))()))
    expect(handles[2]).toBe(handles[0])
    expect(handles.map(({ fd }) => fd !== -1)).toEqual([true, false, true, true])
    rightOf(await pool.close())
    expect(handles.map(({ fd }) => fd)).toEqual([-1, -1, -1, -1])
  })
})

describe('the connection cache', () => {
  const servers: Server[] = []
  afterEach(() => Promise.all(servers.splice(0).map((server) => once(server.close(), 'close'))))

  /** It answers in capitals, but drops or resets the connection, or holds an answer back, if told to. */
  const serve = async () => {
    const state = { address: '', accepted: 0, open: new Set<Socket>(), held: [] as (() => void)[] }
    const server = createServer((socket) => {
      state.accepted++
      state.open.add(socket)
      socket.on('close', () => state.open.delete(socket))
      createInterface({ input: socket }).on('line', (line) => {
        const answer = () => socket.write(`${line.toUpperCase()}\n`)
        if (line === 'drop') socket.end()
        else if (line === 'reset') socket.resetAndDestroy()
        else if (line === 'hold') state.held.push(answer)
        else answer()
      })
    })
    await once(server.listen(0, '127.0.0.1'), 'listening')
    servers.push(server)
    state.address = `127.0.0.1:${(server.address() as AddressInfo).port}`
    return state
  }
  const until = async (holds: () => boolean) => {
    for (let i = 0; i < 2000 && !holds(); i++) await setTimeout(5)
    expect(holds()).toBe(true)
  }

  test('overlapping requests share a connection, and the least recently used goes first', async () => {
    const [a, b, c] = [await serve(), await serve(), await serve()]
    const cache = makeCache(2)
    expect(
      await Promise.all(['x', 'y', 'z'].map((line) => cache.request(a.address, line)())),
    ).toEqual(['X', 'Y', 'Z'].map(E.right))
    for (const { address } of [b, a, c]) rightOf(await cache.request(address, 'x')())
    expect(cache.addresses()).toEqual([a.address, c.address])
    await until(() => b.open.size === 0)
    expect([a, b, c].map(({ accepted, open }) => [accepted, open.size])).toEqual([
      [1, 1],
      [1, 0],
      [1, 1],
    ])
    expect(leftOf(await cache.request(a.address, 'two\nlines')()).message).toContain('one line')
    rightOf(await cache.shutDown())
  })

  test('a refused connection fails its requests, and is not kept', async () => {
    const { address } = await serve()
    await once(servers.splice(0)[0].close(), 'close')
    const cache = makeCache(2)
    for (const result of await Promise.all([1, 2].map(() => cache.request(address, 'x')())))
      expect(leftOf(result).message).toContain('ECONNREFUSED')
    expect(cache.addresses()).toEqual([])
  })

  test.each(['drop', 'reset'])(
    'after a %s by the server, the next request connects again',
    async (line) => {
      const server = await serve()
      const cache = makeCache(2)
      const lost = await Promise.all(
        ['hold', line].map((one) => cache.request(server.address, one)()),
      )
      expect(lost.map(E.isLeft)).toEqual([true, true])
      expect([await cache.request(server.address, 'x')(), server.accepted]).toEqual([
        E.right('X'),
        2,
      ])
      rightOf(await cache.shutDown())
    },
  )

  test('a shutdown lets requests in flight finish, and refuses the rest', async () => {
    const [busy, late] = [await serve(), await serve()]
    const cache = makeCache(2)
    const held = cache.request(busy.address, 'hold')()
    await until(() => busy.held.length === 1)
    const dialling = cache.request(late.address, 'x')()
    let isDown = false
    const down = cache.shutDown().finally(() => (isDown = true))
    for (const [refused, { address }] of [
      [await dialling, late],
      [await cache.request(busy.address, 'x')(), busy],
    ] as const)
      expect(leftOf(refused).message).toBe(`using "${address}": the cache is closed`)
    expect([isDown, busy.open.size]).toEqual([false, 1])
    busy.held[0]()
    expect([await held, await down]).toEqual([E.right('HOLD'), E.right(undefined)])
    await until(() => busy.open.size + late.open.size === 0)
  })
})
