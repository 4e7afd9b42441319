import { reasonOf } from '../ownership/toError'
import type { CacheError } from './types'

const messageOf = (reason: CacheError['reason'], cause: unknown): string => {
  switch (reason) {
    case 'closed':
      return 'the cache is closed'
    case 'timedOut':
      return 'the wait for the item timed out'
    case 'aborted':
      return 'the wait for the item was aborted'
    case 'threw':
      return `a callback threw: ${reasonOf(cause)}`
  }
}

export const cacheError = (
  key: string,
  reason: CacheError['reason'],
  cause?: unknown,
): CacheError => {
  const message = `using ${JSON.stringify(key)}: ${messageOf(reason, cause)}`
  const error = new Error(message, cause === undefined ? {} : { cause })
  return Object.assign(error, { name: 'CacheError', _tag: 'CacheError' as const, key, reason })
}
