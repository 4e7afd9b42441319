// A user's program over every module. It throws on a wrong result.
import * as E from 'fp-ts/lib/Either.js'
import { pipe } from 'fp-ts/lib/function.js'
import * as IOE from 'fp-ts/lib/IOEither.js'
import * as N from 'fp-ts/lib/number.js'
import * as O from 'fp-ts/lib/Option.js'
import * as TE from 'fp-ts/lib/TaskEither.js'
import * as t from 'io-ts'
import {
  Cache,
  Codec,
  Memo,
  Order,
  Owner,
  Policy,
  TaskOwner,
  Testing,
  Text,
  Unsorted,
} from 'fp-ts-string-list'
import * as Sorted from 'fp-ts-string-list/Sorted'

const same = (what: string, actual: unknown, expected: unknown): void => {
  if (JSON.stringify(actual) !== JSON.stringify(expected)) throw new Error(`wrong result: ${what}`)
}

function orThrow<A>(result: E.Either<unknown, A>): A {
  if (E.isLeft(result)) throw new Error(JSON.stringify(result.left))
  return result.right
}

// Their inferred types must be ones that a declaration file can name.
export const commas = Text.join(',')
export const short = Sorted.filter((key) => key.length < 3)
export const doubled = Memo.map((n: number) => n * 2)
export const borrowing = Owner.make(Policy.borrowed)

/** `bytes` are distinct ASCII words, one a line. Gives their number. */
export const workload = async (bytes: Uint8Array): Promise<number> => {
  const lines = orThrow(Text.decodeLines(bytes))
  const words = Unsorted.keys(lines)
  const index = pipe(
    lines,
    Unsorted.concat(lines),
    Unsorted.reverse,
    Unsorted.map(() => 1),
    Unsorted.sort(Order.bytes),
    Sorted.dedupWith(N.SemigroupSum),
  )
  same(
    'sort',
    [...index],
    [...words].sort().map((word) => [word, 2]),
  )
  same(
    'lookup',
    words.every((word) => O.isSome(Sorted.lookup(word)(index))),
    true,
  )
  same(
    'insert',
    words.reduceRight((list, word) => pipe(list, Sorted.insert(word, 2)), Sorted.empty<number>()),
    index,
  )
  same(
    'append if absent',
    [...words, ...words].reduce(
      (list, word) => Unsorted.insert(word)(list),
      Unsorted.empty<undefined>(),
    ),
    lines,
  )
  same('traverse', pipe(index, Sorted.traverse(O.Applicative)(O.some)), O.some(index))

  const edited = pipe(
    index,
    Sorted.deleteAt(words[0]),
    Sorted.insert('😀', 1),
    Sorted.insert('～', 1),
  )
  same(
    'diff',
    Sorted.diff(N.Eq)(edited)(index).map(({ key }) => key),
    [words[0], '～', '😀'],
  )
  const decoded = orThrow(
    Codec.sorted(t.number, Order.bytes).decode(JSON.parse(JSON.stringify(edited))),
  )
  same('codec', Testing.equalityTester.call({ equals: Object.is }, decoded, edited), true)
  same('encoding', Text.decodeLines(Uint8Array.of(0x80), 'windows-1252'), E.right([['€']]))
  same('bad bytes', E.isLeft(Text.decodeLines(Uint8Array.of(10, 0xff))), true)

  same('batch', pipe(index, Sorted.deleteMany(words), Sorted.upsertMany([['a', 1]])), [['a', 1]])
  const moved = words
    .slice(0, 5000)
    .reduce((list, word) => Unsorted.append(word)(Unsorted.deleteAt(word)(list)), lines)
  same('index', Unsorted.indexOf(words[0])(moved), O.some(Math.max(words.length - 5000, 0)))
  same('proxy', Sorted.size(new Proxy(index, {})), words.length)
  same(
    'shift_jis',
    Text.decodeLines(Uint8Array.of(0x93, 0xfa, 0x1a), 'shift_jis'),
    E.right([['日\x1a']]),
  )

  const gone: string[] = []
  const note = (key: string) => () => gone.push(key)
  const owner = Owner.make(Policy.ownKeys((key) => IOE.fromIO(note(key))))(index)()
  orThrow(owner.adoptMany(edited, () => () => edited)())
  same('Owner', gone.splice(0), [words[0]])
  owner[Symbol.dispose]()
  same('Symbol.dispose', gone.splice(0).length, words.length + 1)
  orThrow(
    await TaskOwner.scoped(Policy.ownKeys((key) => TE.fromIO(note(key))))(lines)(() => TE.of(0))(),
  )
  same('TaskOwner', gone.reverse(), words)
  const cache = TaskOwner.make(Policy.borrowed)(Sorted.empty<number>())()
  const lease = cache.acquire('a', TE.of(1), Sorted.insert)
  same('acquire', await TaskOwner.withLease(lease)(({ value }) => TE.of(value))(), E.right(1))

  const total = Memo.foldMap(N.MonoidSum)((n: number) => n)
  same(
    'Memo',
    [index, edited].map((list) => total(doubled(list))),
    [words.length * 4, words.length * 4],
  )
  const counted = Unsorted.map(() => 1)(lines)
  const reordered = orThrow(E.fromOption(() => 'absent')(Unsorted.move(words[0], 2)(counted)))
  same(
    'hunks',
    orThrow(Unsorted.patch(N.Eq)(Unsorted.diff(N.Eq)(reordered)(counted))(counted)),
    reordered,
  )

  gone.length = 0
  const pool = Cache.make(Policy.ownKeys((key) => TE.fromIO(note(key))))({
    open: (key) => TE.of(key.length),
    capacity: 2,
    idleMillis: 60_000,
    timeoutMillis: 60_000,
  })()
  const lengths = await Promise.all(['a', 'bb', 'a', 'ccc'].map((key) => pool.use(key, TE.of)()))
  await pool[Symbol.asyncDispose]()
  same(
    'Cache',
    [lengths.map(orThrow), gone.sort()],
    [
      [1, 2, 1, 3],
      ['a', 'bb', 'ccc'],
    ],
  )
  return words.length
}
