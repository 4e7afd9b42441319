// Encoding and decoding a history of single edits, beside its first version alone. Times are for both calls.
import { Codec, Sorted } from 'fp-ts-string-list'
import * as E from 'fp-ts/lib/Either.js'
import * as t from 'io-ts'
import type { Value } from '../harness/keys.mjs'
import type { Workload } from './workload.mjs'
import { is, LATE, sumOf } from './workload.mjs'

const History = Codec.history(Codec.sorted(t.type({ n: t.number })))

const withEdits =
  (edits: number): Workload =>
  (_adapter, { pairs }) => {
    const versions: [Sorted.Sorted<Value>] = [Sorted.fromItems(pairs)]
    for (const [key] of pairs.slice(0, edits))
      versions.push(Sorted.upsertAt(key, LATE)(versions[versions.length - 1]))
    return {
      units: 1,
      run: () => History.decode(History.encode(versions)),
      verify: (decoded) => {
        const back = E.getOrElseW(() => [])(decoded as E.Either<unknown, typeof versions>)
        is(versions.length)(back.length)
        is(sumOf([...versions[back.length - 1]]))(sumOf([...back[back.length - 1]]))
      },
    }
  }

export const HISTORIES: Record<string, Workload> = {
  'history-first': withEdits(0),
  'history-edits': withEdits(1000),
}
