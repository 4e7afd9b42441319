// One of the two processes of playlist.test.ts. It edits its playlist, and merges the other's edits.
import * as E from 'fp-ts/Either'
import * as N from 'fp-ts/number'
import * as O from 'fp-ts/Option'
import * as t from 'io-ts'
import { Codec, Unsorted } from 'fp-ts-string-list'
import { randomFrom } from '../support/arbitraries'
import { rightOf } from '../support/helpers'
import { numberedList } from '../support/lists'
import { randomEdit } from '../diff/reference'

export type Request = { edit: number } | { merge: string } | { keep: boolean }

const name = process.argv[2]
const random = randomFrom(Number(process.argv[3]))
const Hunks = Codec.hunks(t.number)

let base = numberedList(10_000)
let own = base
let merged = base
let added = 0

const answer = (request: Request) => {
  if ('edit' in request) {
    // The first songs are the popular ones, so that some edits collide.
    const anySong = () => O.toUndefined(Unsorted.nth(random(random(4) ? 9000 : 12))(own))?.[0] ?? ''
    for (let i = 0; i < request.edit; i++)
      own = randomEdit(own, anySong(), `${name}${added++}`, random)
    return { items: [...own], json: JSON.stringify(Hunks.encode(Unsorted.diff(N.Eq)(own)(base))) }
  }
  if ('merge' in request) {
    const hunks = rightOf(Hunks.decode(JSON.parse(request.merge)))
    const result = Unsorted.patch(N.Eq)(hunks)(own)
    if (E.isLeft(result)) return { conflicts: result.left.map(({ hunk }) => hunks.indexOf(hunk)) }
    merged = result.right
    return { conflicts: [], items: [...merged] }
  }
  own = base = request.keep ? merged : base
  return {}
}

process.on('message', (request: Request) => process.send?.(answer(request)))
