import type { Collation } from '../collation/collation'
import { Cursor } from '../tree/cursor'
import type { Node } from '../tree/node'
import { Splicer } from '../tree/splice'
import { align } from './align'

/** Which items a set operation keeps, by who has their key. */
export interface Keep {
  readonly onlyFirst: boolean
  readonly onlySecond: boolean
  /** Whose items of a key that both have. */
  readonly common: 'none' | 'first' | 'both'
}

export const MERGE: Keep = { onlyFirst: true, onlySecond: true, common: 'both' }
export const UNION: Keep = { onlyFirst: true, onlySecond: true, common: 'first' }
export const INTERSECTION: Keep = { onlyFirst: false, onlySecond: false, common: 'first' }
export const SUBTRACT: Keep = { onlyFirst: true, onlySecond: false, common: 'none' }

const ignore = (): void => undefined

/**
 * `combine`, if given, joins each kept value of a common key with the second tree's first. Shared
 * nodes are then visited like any other, since a value combined with itself may change.
 */
export const combineTrees = <A>(
  firstRoot: Node<A>,
  secondRoot: Node<A>,
  collation: Collation,
  keep: Keep,
  combine?: (first: A, second: A, key: string) => A,
): Node<A> => {
  const first = new Cursor(firstRoot)
  const second = new Cursor(secondRoot)
  const result = new Splicer(first, collation.layout)
  const copyFirst = (from: number, to: number): void => {
    result.copy(first, from, to)
  }
  const copySecond = (from: number, to: number): void => {
    result.copy(second, from, to)
  }
  const copyCommon = keep.common === 'none' ? ignore : copyFirst

  align(firstRoot, secondRoot, collation, {
    onlyFirst: keep.onlyFirst ? copyFirst : ignore,
    onlySecond: keep.onlySecond ? copySecond : ignore,
    shared: keep.common === 'both' || combine !== undefined ? undefined : copyCommon,
    both: (firstFrom, firstTo, secondFrom, secondTo) => {
      if (combine === undefined) {
        copyCommon(firstFrom, firstTo)
        if (keep.common === 'both') copySecond(secondFrom, secondTo)
        return
      }
      const other = second.value(secondFrom)
      for (let position = firstFrom; position < firstTo; position++) {
        const value = first.value(position)
        const key = first.key(position)
        const combined = combine(value, other, key)
        if (Object.is(combined, value)) copyFirst(position, position + 1)
        else result.build().add(key, combined)
      }
    },
  })
  return result.finish()
}
