import * as T from 'fp-ts/Task'
import { Sorted } from 'fp-ts-string-list'

test('a traversal gives its results in list order, and a sequential one starts in it', async () => {
  const list = Sorted.fromItems([1, 2, 3, 4, 5, 6, 7].map((n) => [String(n), n]))
  for (const applicative of [T.ApplicativePar, T.ApplicativeSeq]) {
    const started: number[] = []
    const result = await Sorted.traverse(applicative)((n: number) =>
      T.fromIO(() => (started.push(n), n)),
    )(list)()
    expect([result, applicative === T.ApplicativeSeq ? started : started.sort()]).toEqual([
      list,
      Sorted.values(list),
    ])
  }
})
