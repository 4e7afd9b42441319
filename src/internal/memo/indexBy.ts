import { getOrElse, toUndefined } from 'fp-ts/Option'
import { map } from '../anyList/mapping'
import { itemAt } from '../anyList/positions'
import { originalIfUnchanged } from '../anyList/rebuild'
import { dedup } from '../anyList/repeats'
import { misuse } from '../check/misuse'
import { weightsOf, type Collation } from '../collation/collation'
import { keysOnly, sortedList } from '../list/convert'
import { listOf, type SortedList } from '../list/list'
import { deleteAll, edit, insertDuplicate, renameKey } from '../sortedList/edits'
import { nest } from '../sortedList/nest'
import { lookup, lookupAll, lookupWithKey } from '../sortedList/search'
import { Weights } from '../tree/abbreviation'
import { keysOf } from '../tree/fold'
import type { Item } from '../tree/item'
import { EMPTY, type Node } from '../tree/node'
import { mapValues } from '../tree/transform'
import { ABSENT, deleteValue, upsertValue, type OrAbsent } from '../tree/updaters'
import type { Change, View } from './changes'
import { remember } from './remember'
import { allOf, spliced, valuesBetween, type Strings } from './parallel'

type Groups<A> = SortedList<SortedList<A>>

export interface GroupedView<A> {
  readonly result: Groups<A>
  /** The names that each item gave. They say which groups it must leave, even if its value was changed in place. */
  readonly names: Node<Strings>
}

/** A group's name is spelt as its first item gives it, so that a result does not depend on earlier lists. */
export const indexBy = <A>(
  f: (key: string, value: A) => string | readonly string[],
  collation: Collation,
  caller: string,
): View<A, GroupedView<A>> => {
  const weights = weightsOf(collation)
  const hasOneSpelling = weights === Weights.CodeUnits || weights === Weights.Bytes

  const listOfNames = (names: readonly string[]): SortedList<undefined> =>
    sortedList(keysOnly(names), collation)

  /** The distinct names that an item gives. */
  const namesOf = (key: string, value: A): Strings => {
    const given: unknown = f(key, value)
    if (typeof given === 'string') return given
    const refusal = (argument: string, expected: string, actual: unknown): TypeError =>
      new TypeError(
        `${misuse(caller, argument, expected, actual).message}, at the key ${JSON.stringify(key)}`,
      )
    if (!Array.isArray(given))
      throw refusal('the result of f', 'a string or an array of strings', given)
    const names = Array.from(new Set(given), (name: unknown) => {
      if (typeof name === 'string') return name
      throw refusal('each element of the result of f', 'a string', name)
    })
    if (names.length === 1) return names[0]
    return hasOneSpelling ? names : keysOf(dedup(listOfNames(names)).tree)
  }

  /** The earlier group of this name, if it has the same items. */
  const reused = (earlier: Groups<A>, name: string, group: SortedList<A>): SortedList<A> =>
    originalIfUnchanged(toUndefined(lookup(earlier, name)) ?? group, group)

  /** Gives a function that spells a name as its group's first item does; or `undefined` if that item has not changed. */
  const speller = (
    earlier: Groups<A>,
    changes: readonly Change<A>[],
    names: SortedList<Strings>,
  ): ((name: string, group: SortedList<A>) => string | undefined) => {
    const items = changes.flatMap(({ removed, added }) => [...removed, ...added])
    const changed = new Set(items.map(([key]) => key))
    const byKey = new Map<string, SortedList<undefined>>()
    const namesAt = (key: string): SortedList<undefined> =>
      listOfNames(lookupAll(names, key).flat())
    return (name, group) => {
      const [key] = itemAt(group, 0)
      const [oldKey] = itemAt(toUndefined(lookup(earlier, name)) ?? group, 0)
      if (!changed.has(key) && !changed.has(oldKey)) return undefined
      return toUndefined(lookupWithKey(remember(byKey, key, namesAt), name))?.[0]
    }
  }

  return {
    build: (list, earlier) => {
      const keys: string[] = []
      const values: Item<A>[] = []
      const names = mapValues(list.tree, (key, value) => {
        const given = namesOf(key, value)
        for (const name of allOf(given)) {
          keys.push(name)
          values.push([key, value])
        }
        return given
      })
      const groups = nest({ keys, values }, collation, list.collation)
      if (earlier === undefined) return { result: groups, names }
      const shared = map(groups, (name, group) => reused(earlier.result, name, group))
      return { result: originalIfUnchanged(earlier.result, shared), names }
    },
    update: (earlier, changes, list) => {
      let { result, names } = earlier
      const touched = new Set<string>()
      const editGroups = (
        items: readonly Item<A>[],
        itemNames: readonly Strings[],
        editGroup: (group: SortedList<A>, key: string, value: A) => SortedList<A>,
      ): void => {
        const updater = (old: OrAbsent<SortedList<A>>, item: Item<A>): SortedList<A> =>
          editGroup(
            old === ABSENT ? listOf<'Sorted', A>('Sorted', list.collation, EMPTY) : old,
            ...item,
          )
        items.forEach((item, i) => {
          for (const name of allOf(itemNames[i])) {
            result = edit(result, name, updater, item)
            touched.add(name)
          }
        })
      }
      for (const change of changes) {
        const { start, removed, added } = change
        const given = added.map((item) => namesOf(...item))
        editGroups(removed, valuesBetween(names, start, start + removed.length), deleteAll)
        editGroups(added, given, insertDuplicate)
        names = spliced(names, change, given, list.layout)
      }

      const spell = hasOneSpelling
        ? undefined
        : speller(earlier.result, changes, listOf('Sorted', list.collation, names))
      for (const name of touched) {
        const group = toUndefined(lookup(result, name))
        if (group === undefined || group.size === 0) {
          result = edit(result, name, deleteValue, undefined)
          continue
        }
        const settled = edit(result, name, upsertValue, reused(earlier.result, name, group))
        const spelling = spell?.(name, group)
        result =
          spelling === undefined
            ? settled
            : getOrElse(() => settled)(renameKey(settled, name, spelling))
      }
      return { result: originalIfUnchanged(earlier.result, result), names }
    },
  }
}
