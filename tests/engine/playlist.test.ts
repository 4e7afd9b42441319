import assert from 'node:assert'
import { fork } from 'node:child_process'
import { once } from 'node:events'
import * as t from 'io-ts'
import { Codec } from 'fp-ts-string-list'
import { rightOf } from '../support/helpers'
import { plainPatch } from '../diff/reference'
import type { Items } from '../diff/reference'
import type { Request } from './playlistPeer'

interface Answer {
  items: Items
  json: string
  conflicts: number[]
}

test('two processes that exchange edits of a playlist end with equal lists, or with a real conflict', async () => {
  const peers = ['left', 'right'].map((name, i) =>
    fork('tests/engine/playlistPeer.ts', [name, String(i + 1)], { execArgv: ['--import', 'tsx'] }),
  )
  const askBoth = (requestFor: (side: number) => Request) =>
    Promise.all(
      peers.map(async (peer, side) => {
        peer.send(requestFor(side))
        return ((await once(peer, 'message')) as [Answer])[0]
      }),
    )
  const outcomes = { merged: 0, conflicted: 0 }
  try {
    for (let round = 0; round < 60; round++) {
      const edited = await askBoth(() => ({ edit: 1 + (round % 8) }))
      const results = await askBoth((side) => ({ merge: edited[1 - side].json }))
      results.forEach(({ conflicts, items }, side) => {
        const hunks = rightOf(Codec.hunks(t.number).decode(JSON.parse(edited[1 - side].json)))
        const expected = plainPatch(edited[side].items, hunks)
        expect(conflicts).toEqual(expected.conflicts)
        if (conflicts.length === 0)
          assert.strictEqual(JSON.stringify(items), JSON.stringify(expected.items))
      })
      const keep = results.every(({ conflicts }) => conflicts.length === 0)
      if (keep)
        assert.strictEqual(JSON.stringify(results[0].items), JSON.stringify(results[1].items))
      outcomes[keep ? 'merged' : 'conflicted']++
      await askBoth(() => ({ keep }))
    }
  } finally {
    for (const peer of peers) peer.kill()
  }
  expect(outcomes.merged).toBeGreaterThan(20)
  expect(outcomes.conflicted).toBeGreaterThan(3)
})
