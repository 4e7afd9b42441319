import { isLeft, left, right } from 'fp-ts/Either'
import type { Either } from 'fp-ts/Either'
import type { ReadonlyNonEmptyArray } from 'fp-ts/ReadonlyNonEmptyArray'
import * as t from 'io-ts'
import { sameCollation } from '../collation/collation'
import type { Collation } from '../collation/collation'
import { sortedList } from '../common/convert'
import { isNonEmpty, isRecord, misuse, unwrap } from '../list/guard'
import type { List } from '../list/list'
import type { Sorted, Unsorted } from '../list/types'
import type { Change } from '../sortedTree/pairs/change'
import * as sorted from '../sortedList/twoLists'
import type { Equals } from '../tree/equal'
import { columnsOf } from '../tree/fold'
import { bareHunkOf, diff } from '../unsorted/diff'
import type { Hunk } from '../unsorted/hunk'
import { fitsAt } from '../unsorted/patch'
import { splice } from '../unsorted/positions'
import { guardedType, pathOf } from './attempt'

/** How a history of lists `L` is stored as steps `S`. */
interface Stepping<L, S> {
  /** Checks a version that is to be encoded, and gives it as it will be decoded. */
  readonly prepare: (version: L, caller: string, argument: string) => L
  readonly diff: (before: L, after: L) => S
  /** The next version, or else the part of the step that does not fit. */
  readonly apply: (before: L, step: S) => Either<string, L>
}

/** A step's old values are fresh objects once they are decoded, so only its keys can be checked. */
const anyValues = (): boolean => true

// Each version comes from `prepare` or from a list codec, so these two never throw.
const asSorted = <A>(version: Sorted<A>): List<'Sorted', A> => unwrap('Sorted', version, 'history')
const asUnsorted = <A>(version: Unsorted<A>): List<'Unsorted', A> =>
  unwrap('Unsorted', version, 'history')

export const sortedStepping = <A>(
  equals: Equals<A>,
  collation: Collation,
): Stepping<Sorted<A>, readonly Change<A>[]> => ({
  prepare: (version, caller, argument) => {
    const list = unwrap('Sorted', version, caller, argument)
    return sameCollation(list.collation, collation)
      ? list
      : sortedList(columnsOf(list.tree), collation)
  },
  diff: (before, after) => sorted.diff(asSorted(before), asSorted(after), equals),
  apply: (before, changes) => {
    const patched = sorted.patch(asSorted(before), changes, anyValues, 'conflict')
    return isLeft(patched)
      ? left(`its change of ${JSON.stringify(patched.left[0].change.key)}`)
      : patched
  },
})

export const unsortedStepping = <A>(
  equals: Equals<A>,
): Stepping<Unsorted<A>, readonly Hunk<A>[]> => ({
  prepare: (version, caller, argument) => unwrap('Unsorted', version, caller, argument),
  diff: (before, after) =>
    diff(asUnsorted(before).tree, asUnsorted(after).tree, equals, bareHunkOf),
  // Unlike `patch`, this does not look for another place. A hunk that has moved means that a step was lost.
  apply: (before, hunks) => {
    let list = asUnsorted(before)
    for (const hunk of hunks) {
      if (!fitsAt(list, hunk, hunk.position, anyValues))
        return left(`its hunk at position ${hunk.position}`)
      list = splice(list, hunk.position, hunk.before.length, hunk.after)
    }
    return right(list)
  },
})

/** Versions, as the first of them and a step to each later one. */
export const historyCodec = <L, S, ListOutput, StepOutput>(
  name: string,
  list: t.Type<L, ListOutput>,
  step: t.Type<S, StepOutput>,
  stepping: Stepping<L, S>,
): t.Type<ReadonlyNonEmptyArray<L>, { first: ListOutput; steps: StepOutput[] }> => {
  const steps = t.array(step)
  const fields = t.type({ first: list, steps }, name)
  return guardedType(
    name,
    (input) => Array.isArray(input) && input.length > 0 && input.every((one) => list.is(one)),
    (input, context) => {
      const decoded = isRecord(input)
        ? fields.validate(input, context)
        : t.failure<never>(input, context)
      if (isLeft(decoded)) return decoded
      const versions: [L, ...L[]] = [decoded.right.first]
      for (const [i, one] of decoded.right.steps.entries()) {
        const next = stepping.apply(versions[i], one)
        if (isLeft(next)) {
          const place = t.appendContext(
            t.appendContext(context, 'steps', steps, decoded.right.steps),
            String(i),
            step,
            one,
          )
          return t.failure(
            one,
            place,
            `Step ${i} does not fit the version before it: see ${next.left}, supplied to ${pathOf(place)}`,
          )
        }
        versions.push(next.right)
      }
      return t.success(versions)
    },
    (given) => {
      const caller = `${name}.encode`
      const all: readonly L[] = Array.isArray(given) ? given : []
      if (!isNonEmpty(all)) throw misuse(caller, 'versions', 'an array of one or more lists', given)
      const versions = all.map((one, i) => stepping.prepare(one, caller, `versions[${i}]`))
      return {
        first: list.encode(versions[0]),
        steps: versions.slice(1).map((after, i) => step.encode(stepping.diff(versions[i], after))),
      }
    },
  )
}
