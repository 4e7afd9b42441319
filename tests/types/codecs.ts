// Checked by `tsc`, never run.
import { expectTypeOf } from 'expect-type'
import type { Json } from 'fp-ts/Json'
import * as t from 'io-ts'
import { date, DateFromISOString, JsonFromString } from 'io-ts-types'
import { Codec } from 'fp-ts-string-list'
import type { Sorted, SortedRecord, Unsorted } from 'fp-ts-string-list'

// What a codec writes is `Json` if its values are.
const Numbers = Codec.sorted(t.number)
expectTypeOf(JsonFromString.pipe(Numbers)).toEqualTypeOf<
  t.Type<Sorted.Sorted<number>, string, string>
>()
expectTypeOf(JsonFromString.pipe(Codec.unsorted(DateFromISOString))).toEqualTypeOf<
  t.Type<Unsorted.Unsorted<Date>, string, string>
>()
JsonFromString.pipe(Codec.changes(t.number))
JsonFromString.pipe(Codec.sorted(t.undefined))
JsonFromString.pipe(Codec.changes(t.union([t.string, t.undefined])))
JsonFromString.pipe(Codec.sortedKeys())
JsonFromString.pipe(Codec.unsortedKeys)
JsonFromString.pipe(Codec.sortedFromRecord(Numbers))
JsonFromString.pipe(Codec.unsortedFromRecord(t.number))
JsonFromString.pipe(Codec.unique(Codec.unsorted(Numbers)))
JsonFromString.pipe(t.type({ now: Numbers, log: t.array(Codec.changes(t.number)) }))
expectTypeOf<t.OutputOf<typeof Numbers>>().toExtend<Json>()
// @ts-expect-error a Date is not Json
JsonFromString.pipe(Codec.sorted(date))
// @ts-expect-error a Date is not Json
JsonFromString.pipe(Codec.changes(date))

// A history keeps the types of its fields, and writes `Json` too.
declare const Id: t.Type<string & { readonly brand: 'Id' }, string>
const State = Codec.history({
  users: Codec.sortedRecord(Id, DateFromISOString),
  log: Codec.unsortedKeys,
  next: t.number,
})
expectTypeOf<t.TypeOf<typeof State>[number]>().toEqualTypeOf<{
  readonly users: SortedRecord.SortedRecord<t.TypeOf<typeof Id>, Date>
  readonly log: Unsorted.Unsorted
  readonly next: number
}>()
JsonFromString.pipe(State)
JsonFromString.pipe(Codec.history(Numbers))
// @ts-expect-error a Date is not Json
JsonFromString.pipe(Codec.history({ at: date }))
// @ts-expect-error a state takes an object of codecs, or each step would hold all of it
Codec.history(t.type({ numbers: Numbers }))

export const written: t.OutputOf<typeof Numbers> = [['a'], ['b', 1]]

type Tree = Sorted.Sorted<Tree>
type WireTree = readonly Codec.WireItem<WireTree>[]
export const Tree: t.Type<Tree, WireTree> = t.recursion('Tree', () => Codec.sorted(Tree))
