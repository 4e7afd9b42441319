import * as IOE from 'fp-ts/IOEither'
import * as O from 'fp-ts/Option'
import { Order, Owner, Policy, Sorted, Text, Unsorted } from 'fp-ts-string-list'
import recorded from '../fixtures/git-string-list.json'
import { rightOf, someOf } from '../support/helpers'

type AnyList = Sorted.Sorted<number> | Unsorted.Unsorted<number>

interface Step {
  op: string
  args?: unknown[]
  /** Only on queries; `null` is `none`. */
  returns?: unknown
  /** The values that git freed, ascending. */
  disposes?: number[]
}

const call = (list: AnyList, { op, args }: Step): unknown => {
  if (op === 'sort')
    return Unsorted.sort(Order[args?.[0] as 'bytes'])(list as Unsorted.Unsorted<number>)
  const module = (Sorted.is(list) ? Sorted : Unsorted) as unknown as Record<
    string,
    (...all: unknown[]) => unknown
  >
  if (args === undefined) return module[op](list)
  const given = op === 'filter' ? [(key: string) => !key.startsWith(args[0] as string)] : args
  const result = (module[op](...given) as (list: AnyList) => unknown)(list)
  if (op === 'swapDeleteNth') return someOf(result as O.Option<AnyList>)
  return op === 'lookupWithKey' ? O.toNullable(result as O.Option<unknown>) : result
}

test('the recording is whole', () => {
  expect([recorded.traces.length, recorded.splits.length]).toEqual([12, 200])
})

test.each((recorded.traces as Step[][]).map((steps, i) => [i, steps] as const))(
  'trace %i gives the answers of git, and an owner frees what git frees',
  (_, steps) => {
    const freed: number[] = []
    const policy = Policy.ownValues((value: number) => IOE.fromIO(() => freed.push(value)))
    let owner = Owner.make(policy)<AnyList>(Unsorted.empty())()
    for (const step of steps) {
      if ('returns' in step) {
        expect(call(owner.read(), step)).toEqual(step.returns)
      } else if (step.op === 'sort') {
        // An owner keeps one type of list, so the items move to a new one.
        const sorted = call(owner.read(), step) as AnyList
        rightOf(owner.disown((list) => call(list, { op: 'clear' }) as AnyList)())
        owner = Owner.make(policy)(sorted)()
      } else if (['append', 'insert', 'upsertAt'].includes(step.op)) {
        const [key, value] = step.args as [string, number]
        const before = owner.read()
        rightOf(owner.adopt(key, value, () => (list) => call(list, step) as AnyList)())
        // git never sees the value of an insert that it declines, and an owner disposes of it.
        if (owner.read() === before) expect(freed.pop()).toBe(value)
      } else {
        rightOf(owner.modify((list) => call(list, step) as AnyList)())
      }
      expect(freed.splice(0).sort((a, b) => a - b)).toEqual(step.disposes ?? [])
    }
  },
)

test.each(recorded.splits)(
  'split %# gives the pieces of git',
  ({ text, separators, options, keys }) => {
    expect(Unsorted.keys(Text.split(separators, options)(text))).toEqual(keys)
  },
)
