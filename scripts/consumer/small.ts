// The program whose bundle is weighed.
import { pipe } from 'fp-ts/function'
import * as O from 'fp-ts/Option'
import * as Sorted from 'fp-ts-string-list/Sorted'

console.log(
  pipe(
    Sorted.empty(),
    Sorted.insert('a', 1),
    Sorted.lookup('a'),
    O.match(() => 'none', String),
  ),
)
