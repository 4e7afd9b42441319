import { checkFunction, checkString } from '../check/arguments'
import { readItems } from '../check/collections'
import { unsortedList } from '../list/convert'
import { disposableBy } from '../ownership/disposeSymbols'
import { throwFailures } from '../ownership/toError'
import type { DisposeEffect, Policy } from '../ownership/types'
import { CacheState } from './cacheState'
import type { Settings } from './checks'
import { checkAnswer, checkKeyOrPredicate, checkSignal } from './checks'
import type { Cache } from './types'

/** A new cache as users see it. Each method checks its arguments, and gives an effect. */
export const makeCache = <A>(policy: Policy<A, DisposeEffect>, settings: Settings<A>): object => {
  const state = new CacheState(policy, settings)
  const use = (key: string, f: Parameters<typeof state.use>[1], options?: unknown) => {
    checkString(key, 'Cache.use')
    checkFunction(f, 'Cache.use')
    const signal = checkSignal(options)
    return () => state.use(key, f, signal)
  }
  const methods: Pick<Cache<unknown, unknown, A>, 'invalidate' | 'read' | 'close'> = {
    invalidate: (keyOrPredicate) => {
      checkKeyOrPredicate(keyOrPredicate)
      return () => {
        // Every key is tested first, so that a predicate that throws invalidates nothing.
        const keys =
          typeof keyOrPredicate === 'string'
            ? [keyOrPredicate]
            : state
                .currentKeys()
                .filter((key) =>
                  checkAnswer(keyOrPredicate(key), 'Cache.invalidate: the predicate'),
                )
        for (const key of keys) state.invalidate(key)
      }
    },
    read: () => unsortedList(readItems(state.items(), 'Cache.read')),
    close: () => state.close(),
  }
  return {
    use,
    ...methods,
    ...disposableBy('asyncDispose', () => state.close().then(throwFailures)),
  }
}
