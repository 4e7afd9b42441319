import { createHash } from 'node:crypto'
import { readdirSync, readFileSync } from 'node:fs'
import { folderOf } from './installed.mjs'
import type { Sample } from './model.mjs'
import { once } from './remember.mjs'

/** An object, as in most programs: storing one costs a write barrier, and reading one a load. */
export interface Value {
  readonly n: number
}

export type Pair = [key: string, value: Value]

/** Each part is made when it is first read, since few workloads need them all. */
export interface Data extends Pick<Sample, 'size' | 'strings'> {
  /** Distinct keys to store, in their order of arrival. A key's value holds its position here. */
  readonly keys: readonly string[]
  readonly pairs: readonly Pair[]
  /** Equal to `keys`, but other string objects. */
  readonly copies: readonly string[]
  /** Such copies again with new values, in an order of their own unless the arrival is sorted. */
  readonly revisits: readonly Pair[]
  /** Half as many keys again, none of them stored. */
  readonly absent: readonly string[]
  /** As many as `keys`: half are copies, half are absent. */
  readonly probes: readonly string[]
}

export const shuffler = (seed: number) => {
  let state = Math.imul(seed, 0x9e3779b1)
  /** `count` of the elements, or all of them, in random order. */
  return <T,>(all: readonly T[], count = all.length): T[] => {
    // Only the swapped places are stored, so that a few of many are quick to draw.
    const swapped: (number | undefined)[] = count * 10 > all.length ? Array.from(all.keys()) : []
    return Array.from({ length: Math.min(count, all.length) }, (_, i) => {
      state = (Math.imul(state, 1664525) + 1013904223) | 0
      const j = i + Math.floor(((state >>> 0) / 2 ** 32) * (all.length - i))
      const picked = swapped[j] ?? j
      swapped[j] = swapped[i] ?? i
      return all[picked]
    })
  }
}

type Shuffle = ReturnType<typeof shuffler>

const words = once(() =>
  readFileSync(`${folderOf('word-list') ?? ''}/words.txt`, 'utf8')
    .split('\n')
    .filter(Boolean),
)

const paths = once(() =>
  readdirSync(new URL('../../node_modules', import.meta.url), {
    recursive: true,
    encoding: 'utf8',
  }).sort(),
)

const SYLLABLES =
  'an be co da el fi gu ho in jo ka le mi no or pa qu re si tu un vi wa xe yo zi'.split(' ')

/** A path of three names. A folder has 20 files or 50 folders, so that keys share prefixes as real ones do. */
const generatedPath = (serial: number): string => {
  const nameOf = (n: number, salt: number): string =>
    Array.from((n * 7919 + salt * 104_729).toString(26), (digit) => SYLLABLES[parseInt(digit, 26)])
      .reverse()
      .join('')
  return `${nameOf(Math.floor(serial / 1000), 1)}/${nameOf(Math.floor(serial / 20), 2)}/${nameOf(serial, 3)}.ts`
}

/**
 * `count` distinct keys. Once the real ones run out, words form pairs and paths get more roots. Paths
 * are absolute, and about as long as those under a Linux /usr.
 */
const draw = (name: Sample['keys'], count: number, shuffle: Shuffle, seed: number): string[] => {
  if (name === 'generated') return Array.from({ length: count }, (_, i) => generatedPath(i))
  if (name === 'ids') {
    return Array.from({ length: count }, (_, i) =>
      createHash('sha1').update(`${seed} ${i}`).digest('hex'),
    )
  }
  const real = shuffle(name === 'words' ? words() : paths(), count)
  return Array.from({ length: count }, (_, i) => {
    const [one, round] = [real[i % real.length], Math.floor(i / real.length)]
    if (name === 'paths') return `/usr/local/lib/app-${round}/node_modules/${one}`
    return round === 0 ? one : `${one} ${real[(i + round) % real.length]}`
  })
}

/** The user's keys, then as many near misses as it takes. */
const extend = (own: readonly string[], count: number): string[] => {
  const all = new Set(own.slice(0, count))
  for (const key of all) if (all.size < count) all.add(`${key}~`)
  return [...all]
}

/** New string objects: each with its own characters, or all cut from one text. */
export const recreate = (keys: readonly string[], strings: Sample['strings']): string[] => {
  if (strings === 'flat') return keys.map((key) => Buffer.from(key).toString())
  const text = keys.join('\n')
  let end = -1
  return keys.map((key) => text.slice(end + 1, (end += key.length + 1)))
}

export const dataOf = (sample: Sample, seed: number, input: readonly string[]): Data => {
  const { size, strings } = sample
  const count = size + Math.ceil(size / 2)
  const all = once(() => {
    const shuffle = shuffler(seed)
    return sample.keys === 'input'
      ? extend(shuffle(input, count), count)
      : shuffle(draw(sample.keys, count, shuffle, seed))
  })
  // Each part has its own seed, so that every library gets the same keys, whichever parts it reads.
  const arrange = (part: number, from: number, to?: number): string[] => {
    const some = all().slice(from, to)
    const shuffle = shuffler(seed + part * 1_000_003)
    return recreate(sample.arrival === 'sorted' ? some.sort() : shuffle(some), strings)
  }
  const keys = once(() => arrange(1, 0, size))
  const parts = {
    keys,
    pairs: once(() => keys().map((key, i): Pair => [key, { n: i }])),
    copies: once(() => recreate(keys(), strings)),
    revisits: once(() => arrange(2, 0, size).map((key, i): Pair => [key, { n: -2 - i }])),
    absent: once(() => arrange(3, size)),
    probes: once(() => arrange(4, size - Math.floor(size / 2))),
  } satisfies { [Part in Exclude<keyof Data, keyof Sample> | 'keys']: () => Data[Part] }
  const getters = Object.entries(parts).map(([name, get]) => [name, { get }] as const)
  return Object.defineProperties({ size, strings }, Object.fromEntries(getters)) as Data
}

/** For workloads that need keys without end, or a great many. They sort in the order of their numbers. */
export const serialKey = (serial: number): string => serial.toString(36).padStart(8, '0')
