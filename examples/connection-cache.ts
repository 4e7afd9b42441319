// A bounded cache of TCP connections, keyed by "host:port", to servers that answer each line with a
// line. The least recently used connection is closed first.
import { once } from 'node:events'
import { connect } from 'node:net'
import type { Socket } from 'node:net'
import { createInterface } from 'node:readline'
import * as E from 'fp-ts/Either'
import * as TE from 'fp-ts/TaskEither'
import { Cache, Policy, TaskOwner, Unsorted } from 'fp-ts-string-list'

interface Connection {
  readonly socket: Socket
  /** Requests share a connection, and get their answers in the order they asked. */
  readonly answers: AsyncIterator<string>
}

const dial = async (address: string, signal: AbortSignal): Promise<Connection> => {
  const colon = address.lastIndexOf(':')
  const socket = connect({
    host: address.slice(0, colon),
    port: Number(address.slice(colon + 1)),
    signal,
  })
  await once(socket, 'connect')
  const lines = createInterface({ input: socket })
  // However a connection is lost, it ends in 'close', which ends the answers.
  lines.on('error', () => undefined)
  socket.on('error', () => undefined).on('close', lines.close.bind(lines))
  return { socket, answers: lines[Symbol.asyncIterator]() }
}

const ask = async ({ socket, answers }: Connection, line: string): Promise<string> => {
  if (/[\r\n]/.test(line)) throw new Error('a request must be one line')
  socket.write(`${line}\n`)
  const answer = await answers.next()
  if (answer.done) throw new Error('the server dropped the connection')
  return answer.value
}

const hangingUp = Policy.ownInside(
  ({ socket }: Connection) => [socket],
  (socket) => TE.fromIO(() => socket.destroy()),
)

export const makeCache = (capacity: number) => {
  const cache = Cache.make(hangingUp)({
    open: TE.tryCatchK(dial, E.toError),
    capacity,
    isHealthy: ({ socket }) => socket.readable && socket.writable,
  })()

  const request = (address: string, line: string): TE.TaskEither<Error, string> =>
    cache.use(address, (connection) => TE.tryCatch(() => ask(connection, line), E.toError))

  /** Refuses new requests, and lets those that have a connection finish. */
  const shutDown: TE.TaskEither<Error, void> = () =>
    cache.close().then(E.mapLeft(TaskOwner.toError))

  return { request, shutDown, addresses: () => Unsorted.keys(cache.read()) }
}
