// What a bounded cache holds after few distinct keys have passed through it, and after very many.
import { Owner, Policy, Unsorted } from 'fp-ts-string-list'
import * as IOE from 'fp-ts/lib/IOEither.js'
import { serialKey } from '../harness/keys.mjs'
import { touch, valueOf } from './owners.mjs'
import type { Workload } from './workload.mjs'
import { is } from './workload.mjs'

type Cache = Unsorted.Unsorted<object>

const ownerAfter =
  (keys: number): Workload =>
  () => ({
    units: 1,
    run: () => {
      const owner = Owner.make(Policy.ownBoth(IOE.of, IOE.of<never, object>))(
        Unsorted.empty<object>(),
      )()
      for (let i = 0; i < keys; i++)
        valueOf(owner.acquire(serialKey(i), IOE.of({ i }), touch(100))())
      return owner
    },
    verify: (owner) => {
      is(100)(Unsorted.size((owner as Owner.Owner<never, Cache>).read()))
    },
  })

const cacheAfter =
  (keys: number): Workload =>
  () => ({
    units: 1,
    run: () => {
      let cache: Cache = Unsorted.empty()
      for (let i = 0; i < keys; i++) cache = touch(1000)<object>(serialKey(i), { i })(cache)
      return cache
    },
    verify: (cache) => {
      is(1000)(Unsorted.size(cache as Cache))
    },
  })

export const CHURN: Record<string, Workload> = {
  'cache-young': cacheAfter(10_000),
  'cache-used': cacheAfter(300_000),
  'owner-young': ownerAfter(1000),
  'owner-used': ownerAfter(30_000),
}
