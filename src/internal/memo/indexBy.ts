import { getOrElse, toUndefined } from 'fp-ts/Option'
import { map } from '../anyList/mapping'
import { itemAt } from '../anyList/positions'
import { originalIfUnchanged } from '../anyList/rebuild'
import { dedup } from '../anyList/repeats'
import { checkString } from '../check/arguments'
import { misuse } from '../check/misuse'
import { equal, weightsOf, type Collation } from '../collation/collation'
import { keysOnly, sortedList } from '../list/convert'
import { listOf, type SortedList } from '../list/list'
import { deleteAll, edit, insertDuplicate, renameKey } from '../sortedList/edits'
import { nest } from '../sortedList/nest'
import { lookup } from '../sortedList/search'
import { Weights } from '../tree/abbreviation'
import { forEach, keysOf } from '../tree/fold'
import type { Item } from '../tree/item'
import { EMPTY } from '../tree/node'
import { ABSENT, deleteValue, upsertValue, type OrAbsent } from '../tree/updaters'
import type { View } from './changes'

type Groups<A> = SortedList<SortedList<A>>

/** A group's name is spelt as its first item gives it, so that a result does not depend on earlier lists. */
export const indexBy = <A>(
  f: (key: string, value: A) => string | readonly string[],
  collation: Collation,
  caller: string,
): View<A, Groups<A>> => {
  const weights = weightsOf(collation)
  const hasOneSpelling = weights === Weights.CodeUnits || weights === Weights.Bytes

  /** The distinct names that an item gives. */
  const namesOf = (key: string, value: A): readonly string[] => {
    const given: unknown = f(key, value)
    if (typeof given === 'string') return [given]
    if (!Array.isArray(given))
      throw misuse(caller, 'the result of f', 'a string or an array of strings', given)
    const names = Array.from(new Set(given), (name) =>
      checkString(name, caller, 'each element of the result of f'),
    )
    return hasOneSpelling ? names : keysOf(dedup(sortedList(keysOnly(names), collation)).tree)
  }

  /** The last result's group of this name, if it has the same items. */
  const reused = (last: Groups<A>, name: string, group: SortedList<A>): SortedList<A> =>
    originalIfUnchanged(toUndefined(lookup(last, name)) ?? group, group)

  /** Puts a group that was edited into its final form. */
  const settle = (groups: Groups<A>, last: Groups<A>, name: string): Groups<A> => {
    const group = toUndefined(lookup(groups, name))
    if (group === undefined || group.size === 0) return edit(groups, name, deleteValue, undefined)
    const settled = edit(groups, name, upsertValue, reused(last, name, group))
    if (hasOneSpelling) return settled
    const spelling = namesOf(...itemAt(group, 0)).find((one) => equal(collation, one, name))
    return getOrElse(() => settled)(renameKey(settled, name, spelling ?? name))
  }

  return {
    build: (list, last) => {
      const keys: string[] = []
      const values: Item<A>[] = []
      forEach(list.tree, (key, value) => {
        for (const name of namesOf(key, value)) {
          keys.push(name)
          values.push([key, value])
        }
      })
      const groups = nest({ keys, values }, collation, list.collation)
      return last
        ? originalIfUnchanged(
            last,
            map(groups, (name, group) => reused(last, name, group)),
          )
        : groups
    },
    update: (last, { removed, added }, list) => {
      let groups = last
      const touched = new Set<string>()
      const change = (
        items: readonly Item<A>[],
        editGroup: (group: SortedList<A>, key: string, value: A) => SortedList<A>,
      ): void => {
        const updater = (old: OrAbsent<SortedList<A>>, item: Item<A>): SortedList<A> =>
          editGroup(
            old === ABSENT ? listOf<'Sorted', A>('Sorted', list.collation, EMPTY) : old,
            ...item,
          )
        for (const item of items) {
          for (const name of namesOf(...item)) {
            groups = edit(groups, name, updater, item)
            touched.add(name)
          }
        }
      }
      change(removed, deleteAll)
      change(added, insertDuplicate)
      for (const name of touched) groups = settle(groups, last, name)
      return originalIfUnchanged(last, groups)
    },
  }
}
