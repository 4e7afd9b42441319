import { none, some, type Option } from 'fp-ts/Option'
import { checkOption } from '../check/results'
import { shortLivedSome } from '../list/shortLived'
import { ABSENT, orAbsent, type OrAbsent, type Updater } from '../tree/updaters'

/** `modifyAt`, given a list type's own function for an edit by key. */
export const modify = <L, A>(
  edit: (list: L, key: string, updater: Updater<A, undefined>, argument: undefined) => L,
  list: L,
  key: string,
  f: (value: A) => A,
): Option<L> => {
  const seen = { value: false }
  const updater = (old: OrAbsent<A>): OrAbsent<A> => {
    seen.value = old !== ABSENT
    return old === ABSENT ? old : f(old)
  }
  const edited = edit(list, key, updater, undefined)
  return seen.value ? shortLivedSome(edited) : none
}

/** The updater of `alterAt` and `alterMany`. */
export const alterValueFor =
  (caller: string) =>
  <A>(old: OrAbsent<A>, f: (value: Option<A>) => Option<A>): OrAbsent<A> =>
    orAbsent(checkOption(f(old === ABSENT ? none : some(old)), caller))
