// Checked by `tsc`, never run. Inside `pipe`, a literal takes its type from the list's values.
import { expectTypeOf } from 'expect-type'
import { flow, identity, pipe } from 'fp-ts/function'
import * as O from 'fp-ts/Option'
import { Sorted, Unsorted } from 'fp-ts-string-list'

type State = 'open' | 'done'
interface Task {
  readonly state: State
  readonly owner: { readonly role: 'author' | 'editor' }
  readonly step: readonly [State, 1 | 2]
}
type Tasks = Sorted.Sorted<Task>
type Queue = Unsorted.Unsorted<Task>
declare const task: Task
declare const tasks: Tasks
declare const queue: Queue
declare const states: Sorted.Sorted<State>
declare const pairs: Unsorted.Unsorted<[State, number]>
declare const wrapped: Unsorted.Unsorted<O.Option<Task>>
declare const thunks: Unsorted.Unsorted<() => { state: State }>
declare const shapes: Sorted.Sorted<{ kind: 'dot' } | { kind: 'line'; length: number }>

expectTypeOf(
  pipe(
    tasks,
    Sorted.modifyAt('k', (t) => ({ ...t, state: 'done' })),
  ),
).toEqualTypeOf<O.Option<Tasks>>()
expectTypeOf(
  pipe(
    queue,
    Unsorted.modifyAt('k', (t) => ({ ...t, owner: { role: 'editor' }, step: ['done', 2] })),
  ),
).toEqualTypeOf<O.Option<Queue>>()
expectTypeOf(
  pipe(
    tasks,
    Sorted.modifyAt('k', () => ({ ...task, state: 'done' })),
  ),
).toEqualTypeOf<O.Option<Tasks>>()
expectTypeOf(
  pipe(
    tasks,
    Sorted.modifyAt('k', (t: Task) => ({ ...t, state: 'done' })),
  ),
).toEqualTypeOf<O.Option<Tasks>>()
expectTypeOf(
  pipe(
    states,
    Sorted.modifyAt('k', (s) => (s === 'open' ? 'done' : 'open')),
  ),
).toEqualTypeOf<O.Option<typeof states>>()
expectTypeOf(
  pipe(
    states,
    Sorted.modifyAt('k', () => 'done'),
  ),
).toEqualTypeOf<O.Option<typeof states>>()
expectTypeOf(
  pipe(
    pairs,
    Unsorted.modifyAt('k', ([, n]) => ['done', n + 1]),
  ),
).toEqualTypeOf<O.Option<typeof pairs>>()
expectTypeOf(
  pipe(
    shapes,
    Sorted.modifyAt('k', () => ({ kind: 'line', length: 1 })),
  ),
).toEqualTypeOf<O.Option<typeof shapes>>()
expectTypeOf(
  pipe(
    wrapped,
    Unsorted.modifyAt(
      'k',
      O.map((t) => ({ ...t, state: 'done' })),
    ),
  ),
).toEqualTypeOf<O.Option<typeof wrapped>>()

expectTypeOf(
  pipe(
    tasks,
    Sorted.alterAt(
      'k',
      O.map((t) => ({ ...t, state: 'done' })),
    ),
    Sorted.alterAt('k', () => O.some({ ...task, step: ['done', 1] })),
    Sorted.alterAt('k', (old) =>
      O.isSome(old) ? O.some({ ...old.value, state: 'done' }) : O.none,
    ),
    Sorted.alterMany([
      ['k', O.map((t) => ({ ...t, state: 'done' }))],
      ['l', () => O.some({ ...task, owner: { role: 'editor' } })],
    ]),
    Sorted.upsertAt('k', { ...task, state: 'done' }),
    Sorted.insert('k', { ...task, owner: { role: 'editor' } }),
    Sorted.insertDuplicate('k', { ...task, step: ['done', 2] }),
    Sorted.insertMany([['k', { ...task, state: 'done' }]]),
    Sorted.upsertMany([['k', { ...task, step: ['done', 2] }]]),
  ),
).toEqualTypeOf<Tasks>()
expectTypeOf(
  pipe(
    queue,
    Unsorted.alterAt(
      'k',
      O.map((t) => ({ ...t, state: 'done' })),
    ),
    Unsorted.alterMany([['k', O.map((t) => ({ ...t, step: ['done', 2] }))]]),
    Unsorted.upsertAt('k', { ...task, state: 'done' }),
    Unsorted.insert('k', { ...task, owner: { role: 'editor' } }),
    Unsorted.append('k', { ...task, step: ['done', 2] }),
    Unsorted.prepend('k', { ...task, state: 'done' }),
    Unsorted.insertMany([['k', { ...task, state: 'done' }]]),
    Unsorted.upsertMany([['k', { ...task, step: ['done', 2] }]]),
    Unsorted.insertNth(0, 'k', { ...task, state: 'done' }),
  ),
).toEqualTypeOf<O.Option<Queue>>()
expectTypeOf(
  pipe(
    states,
    Sorted.alterAt('k', () => O.some('done')),
    Sorted.alterAt(
      'k',
      O.map(() => 'done'),
    ),
    Sorted.upsertAt('k', 'done'),
    Sorted.upsertMany([['k', 'done']]),
  ),
).toEqualTypeOf<typeof states>()
expectTypeOf(
  pipe(
    pairs,
    Unsorted.append('k', ['done', 1]),
    Unsorted.alterAt('k', () => O.some(['done', 1])),
  ),
).toEqualTypeOf<typeof pairs>()
expectTypeOf(
  pipe(
    wrapped,
    Unsorted.append('k', O.some({ ...task, state: 'done' })),
    Unsorted.upsertMany([['k', O.some({ ...task, state: 'done' })]]),
    Unsorted.insertNth(0, 'k', O.some({ ...task, state: 'done' })),
  ),
).toEqualTypeOf<O.Option<typeof wrapped>>()
expectTypeOf(
  pipe(
    thunks,
    Unsorted.append('k', () => ({ state: 'done' })),
    Unsorted.insertNth(0, 'k', () => ({ state: 'done' })),
  ),
).toEqualTypeOf<O.Option<typeof thunks>>()
expectTypeOf(
  pipe(tasks, Sorted.upsertMany(['k'].map((key) => [key, { ...task, state: 'done' }]))),
).toEqualTypeOf<Tasks>()

// A declared type does what `pipe` does.
export const finish: (list: Tasks) => O.Option<Tasks> = Sorted.modifyAt('k', (t) => ({
  ...t,
  state: 'done',
}))

// A literal that the list cannot hold is refused.
export const lost = (): O.Option<Tasks> =>
  pipe(
    tasks,
    // @ts-expect-error not a state
    Sorted.modifyAt('k', (t) => ({ ...t, state: 'lost' })),
  )
pipe(
  // @ts-expect-error not a state
  states,
  Sorted.alterAt('k', () => O.some('lost' as const)),
)

// One or two type arguments may be given.
type Done = Task & { state: 'done' }
declare const done: Done
expectTypeOf(Sorted.modifyAt<Task>('k', (t) => ({ ...t, state: 'done' }))(tasks)).toEqualTypeOf<
  O.Option<Tasks>
>()
expectTypeOf(Sorted.alterAt<Task, Done>('k', () => O.some(done))(tasks)).toEqualTypeOf<Tasks>()
expectTypeOf(Sorted.upsertAt<Task, Done>('k', done)(tasks)).toEqualTypeOf<Tasks>()
expectTypeOf(Unsorted.insertNth<Task, Done>(0, 'k', done)(queue)).toEqualTypeOf<O.Option<Queue>>()

// A function may return a subtype with more properties, take a supertype, or be generic.
expectTypeOf(
  pipe(
    tasks,
    Sorted.modifyAt('k', (t) => ({ ...t, extra: 1 })),
  ),
).toEqualTypeOf<O.Option<Tasks>>()
expectTypeOf(
  pipe(
    tasks,
    Sorted.alterAt('k', () => O.some({ ...task, extra: 1 })),
    Sorted.upsertAt('k', { ...task, extra: 1 }),
  ),
).toEqualTypeOf<Tasks>()
expectTypeOf(
  pipe(
    tasks,
    Sorted.alterAt('k', identity),
    Sorted.alterAt(
      'k',
      O.filter((t) => t.state === 'open'),
    ),
    Sorted.modifyAt('k', identity),
  ),
).toEqualTypeOf<O.Option<Tasks>>()
expectTypeOf(flow(Sorted.modifyAt('k', (n: number) => n + 1))).toEqualTypeOf<
  (list: Sorted.Sorted<number>) => O.Option<Sorted.Sorted<number>>
>()
export const update = <A>(list: Sorted.Sorted<A>, f: (value: A) => A): O.Option<Sorted.Sorted<A>> =>
  pipe(
    list,
    Sorted.alterAt('k', O.map(f)),
    Sorted.modifyAt('k', (value) => f(value)),
  )
export const reset = <A extends Task>(
  list: Sorted.Sorted<A>,
  value: A,
): O.Option<Sorted.Sorted<A>> =>
  pipe(
    list,
    Sorted.upsertAt('k', value),
    Sorted.alterAt('k', () => O.some(value)),
    Sorted.modifyAt('k', (t) => ({ ...t, state: 'done' })),
  )
