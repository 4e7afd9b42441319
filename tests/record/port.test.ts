import * as E from 'fp-ts/Either'
import { pipe } from 'fp-ts/function'
import * as O from 'fp-ts/Option'
import { NonEmptyString } from 'io-ts-types'
import { rightOf } from '../support/helpers'
import * as after from './port/after'
import * as before from './port/before'

const [maths, art] = ['maths', 'art'].map((topic) => rightOf(NonEmptyString.decode(topic)))

const filled = (M: typeof before) => {
  const [u1, u2, u3] = ['u1', 'u2', 'u3'].map((id) => rightOf(M.UserId.decode(id)))
  const steps = [
    M.register(u2, 'second'),
    M.register(u1, 'first'),
    M.register(u3, 'third'),
    M.award(u1, maths, 3),
    M.award(u1, art, 1),
    M.award(u2, maths, 4),
    M.award(u1, maths, 2),
  ]
  return { u1, u2, u3, accounts: steps.reduce((all, step) => rightOf(step(all)), M.nobody) }
}

describe.each([
  ['ReadonlyRecord', before],
  ['SortedRecord', after as unknown as typeof before],
])('the module on %s', (_, M) => {
  const { u1, u2, u3, accounts } = filled(M)

  test('keeps scores', () => {
    expect([u1, u2, u3].map((id) => M.scoreOf(id)(accounts))).toEqual([6, 4, 0].map(O.some))
    expect(M.activeIn(maths)(accounts)).toEqual([u1, u2])
    expect(M.byTopic(accounts)).toEqual(['art: 1', 'maths: 9'])
    expect(M.winners(accounts)).toEqual(E.right(['first', 'second']))
  })

  test('reports errors', () => {
    expect(M.register(u1, 'again')(accounts)).toEqual(E.left('u1 is taken'))
    expect(pipe(accounts, M.leave(u2), M.award(u2, art, 1))).toEqual(E.left('u2 is unknown'))
    expect(pipe(accounts, M.award(u3, art, -1), E.chain(M.winners))).toEqual(
      E.left('u3 is in debt'),
    )
  })

  test('reads and writes the JSON that was stored before the move', () => {
    const stored = before.save(filled(before).accounts)
    expect(M.load(stored)).toEqual(E.right(accounts))
    expect(JSON.parse(M.save(accounts))).toEqual(JSON.parse(stored))
  })
})
