// What each of our list codecs accepts. `unique` and `history` build on that.
import type * as t from 'io-ts'
import { equal, sameCollation, type Collation } from '../collation/collation'
import { sortedList } from '../list/convert'
import type { List } from '../list/list'
import type { ListKind } from '../list/types'
import { columnsOf } from '../tree/fold'
import { quoted } from './messages'

export interface Rules {
  readonly kind: ListKind
  readonly collation: Collation
  /** The codec of a record's keys. */
  readonly key?: t.Type<string>
  readonly value: t.Type<unknown>
  /** Whether keys that are equal in the codec's order are refused. */
  readonly isUnique: boolean
  /** Whether the keys become the properties of an object, whose order the list then has. */
  readonly isObject: boolean
}

const RULES = /*#__PURE__*/ new WeakMap<object, Rules>()

export const withRules = <C extends object>(codec: C, rules: Rules | undefined): C => {
  if (rules) RULES.set(codec, rules)
  return codec
}

export const rulesOf = (codec: object): Rules | undefined => RULES.get(codec)

/** The list as decoding would order it. */
export const inOrder = <A>(list: List<ListKind, A>, collation: Collation): List<ListKind, A> =>
  list.kind === 'Unsorted' || sameCollation(list.collation, collation)
    ? list
    : sortedList(columnsOf(list.tree), collation)

const instead = (kind: ListKind): string => `Codec.${kind.toLowerCase()}`

export const repeatOf = (key: string, kind: ListKind): string =>
  `the key ${quoted(key)} repeats, which only a codec such as ${instead(kind)} allows`

export const lostValueOf = (key: string): string =>
  `the value of ${quoted(key)} would be lost; use Codec.sorted or Codec.unsorted with a codec for it`

export const leftOutOf = (key: string): string =>
  `JSON would leave out ${quoted(key)}, whose value is undefined; use null, Codec.sorted or Codec.unsorted`

/** An object puts keys such as `'404'` first, in the order of their numbers. */
const objectSwaps = (first: string, second: string): boolean =>
  /^\d/.test(second) && Object.keys({ [first]: 0, [second]: 0 })[0] !== first

/** Why the codec cannot hold these neighbouring keys, which are in its order, if it cannot. */
export const faultOf = (rules: Rules, keys: readonly string[]): string | undefined => {
  const { kind, collation, isUnique, isObject } = rules
  if (!isUnique && !isObject) return undefined
  const seen = new Set<string>()
  for (let i = 1; i < keys.length; i++) {
    const [previous, key] = [keys[i - 1], keys[i]]
    // Sorting puts all other neighbours back in their order.
    if (kind === 'Sorted' && !equal(collation, previous, key)) continue
    if ((kind === 'Sorted' && isUnique) || seen.add(previous).has(key)) return repeatOf(key, kind)
    if (isObject && objectSwaps(previous, key))
      return `an object would move the key ${quoted(key)}, which ${instead(kind)} keeps in its place`
  }
  return undefined
}

/** Whether a value would be a property that JSON leaves out. */
export const isLeftOut = ({ isObject, value }: Rules, a: unknown): boolean =>
  isObject && a === undefined && value.encode(a) === undefined
