import { unsortedList } from '../common/convert'
import { readItems } from '../common/read'
import { checkFunction, checkString } from '../list/guard'
import { disposableBy } from '../ownership/disposeSymbols'
import type { DisposeEffect, Policy } from '../ownership/model'
import { throwFailures } from '../ownership/toError'
import { CacheState } from './cacheState'
import { checkAnswer, checkKeyOrPredicate, checkSignal } from './checks'
import type { Settings } from './checks'
import type { Cache } from './model'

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
