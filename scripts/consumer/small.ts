// The program whose bundle is weighed.
import * as Sorted from 'fp-ts-string-list/Sorted'

console.log(JSON.stringify(Sorted.lookup('a')(Sorted.insert('a', 1)(Sorted.empty()))))
