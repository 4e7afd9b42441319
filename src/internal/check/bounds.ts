import { checkString, isRecord } from './arguments'
import { misuse } from './misuse'

/**
 * The ends of a range of keys, in the list's order: under a reversed order, `lt` means the greater keys. Each is
 * optional, and all that are given apply. An object that has other fields and none of these is a `TypeError`.
 *
 * @since 0.1.0
 * @category model
 */
export interface Bounds {
  /** Keys after this one. */
  readonly gt?: string | undefined
  /** Keys from this one on. */
  readonly gte?: string | undefined
  /** Keys before this one. */
  readonly lt?: string | undefined
  /** Keys up to this one, and this one too. */
  readonly lte?: string | undefined
}

/** Bounds with only unknown fields would silently stand for the whole list. */
const refuseMisspelt = (bounds: Bounds, caller: string): void => {
  const unknown = Object.keys(bounds).at(0)
  if (unknown === undefined || ['gt', 'gte', 'lt', 'lte'].some((name) => name in bounds)) return
  throw new TypeError(
    `${caller}: bounds has the unknown field ${JSON.stringify(unknown)}, and none of gt, gte, lt and lte`,
  )
}

export const checkBounds = (bounds: Bounds, caller: string): Bounds => {
  // The test of the constructor is a shortcut for the usual case. `isRecord` alone is much slower.
  if (!(bounds instanceof Object && bounds.constructor === Object) && !isRecord(bounds))
    throw misuse(caller, 'bounds', 'an object with gt, gte, lt or lte', bounds)
  const { gt, gte, lt, lte } = bounds
  if ((gt ?? gte ?? lt ?? lte) === undefined) refuseMisspelt(bounds, caller)
  const checked = (key: unknown, name: string): string | undefined =>
    key === undefined ? key : checkString(key, caller, name)
  return {
    gt: checked(gt, 'gt'),
    gte: checked(gte, 'gte'),
    lt: checked(lt, 'lt'),
    lte: checked(lte, 'lte'),
  }
}
