import { blanks, replaced } from '../tree/arrays'
import { withLabel, type LabelSet } from './labelSet'
import { BUCKET_WIDTH } from './tuning'

/*
 * A persistent map from hashes to their labels. A bucket is an array of hashes, each followed by its
 * labels, in no order. A bucket that grows too wide is split into a fork, which picks a child by four
 * bits of the hash. A fork that has shrunk to half a bucket's width becomes a bucket again.
 */
export type Trie = Bucket | Fork
type Bucket = readonly LabelSet[]

class Fork {
  constructor(
    readonly hashes: number,
    readonly children: readonly Trie[],
  ) {}
}

const BITS = 4
const FANOUT = 1 << BITS

const digitOf = (hash: number, shift: number): number => (hash >> shift) & (FANOUT - 1)

const hashesIn = (trie: Trie): number => (trie instanceof Fork ? trie.hashes : trie.length >> 1)

const slotIn = (bucket: Bucket, hash: number): number => {
  let at = 0
  while (at < bucket.length && bucket[at] !== hash) at += 2
  return at
}

/** Splits a bucket until no part is too wide. */
export const trieOf = (entries: Bucket, shift = 0): Trie => {
  if (entries.length <= BUCKET_WIDTH * 2) return entries.slice()
  const parts: LabelSet[][] = []
  while (parts.length < FANOUT) parts.push([])
  for (let at = 0; at < entries.length; at += 2)
    parts[digitOf(entries[at] as number, shift)].push(entries[at], entries[at + 1])
  const children: Trie[] = parts.slice()
  for (let i = 0; i < FANOUT; i++) children[i] = trieOf(parts[i], shift + BITS)
  return new Fork(entries.length >> 1, children)
}

const entriesOf = (trie: Trie, entries: LabelSet[]): LabelSet[] => {
  if (trie instanceof Fork) for (const child of trie.children) entriesOf(child, entries)
  else entries.push(...trie)
  return entries
}

const forkOrBucket = (fork: Fork): Trie =>
  fork.hashes * 2 > BUCKET_WIDTH ? fork : entriesOf(fork, []).slice()

/** A hash has no bits from here on. */
const END_SHIFT = 32

/**
 * A trie in which each hash has its positions in the array as labels. It is a radix sort of typed arrays,
 * since a `Map` is slower and cannot hold more than 16 million keys.
 */
export const trieOfPositions = (hashes: Int32Array): Trie => {
  // Each level reads pairs of a hash and a position from one array, and writes them sorted to the other.
  const build = (
    pairs: Int32Array,
    spare: Int32Array,
    from: number,
    to: number,
    shift: number,
  ): Trie => {
    if (to - from <= BUCKET_WIDTH * 2 || shift === END_SHIFT) {
      const bucket: LabelSet[] = []
      for (let i = from; i < to; i += 2) {
        const at = slotIn(bucket, pairs[i])
        if (at === bucket.length) bucket.push(pairs[i], pairs[i + 1])
        else bucket[at + 1] = withLabel(bucket[at + 1], pairs[i + 1])
      }
      return bucket.slice()
    }
    const ends = new Array<number>(FANOUT + 1).fill(0)
    ends[0] = from
    for (let i = from; i < to; i += 2) ends[digitOf(pairs[i], shift) + 1] += 2
    for (let digit = 1; digit < FANOUT; digit++) ends[digit] += ends[digit - 1]
    for (let i = from; i < to; i += 2) {
      const at = (ends[digitOf(pairs[i], shift)] += 2)
      spare[at - 2] = pairs[i]
      spare[at - 1] = pairs[i + 1]
    }
    const children = blanks<Trie>(FANOUT)
    for (let digit = 0, start = from; digit < FANOUT; start = ends[digit++])
      children[digit] = build(spare, pairs, start, ends[digit], shift + BITS)
    return forkOrBucket(
      new Fork(
        children.reduce((sum, child) => sum + hashesIn(child), 0),
        children,
      ),
    )
  }
  const pairs = new Int32Array(hashes.length * 2)
  for (let i = 0; i < hashes.length; i++) {
    pairs[i * 2] = hashes[i]
    pairs[i * 2 + 1] = i
  }
  return build(pairs, new Int32Array(pairs.length), 0, pairs.length, 0)
}

export const labelsOf = (root: Trie, hash: number): LabelSet => {
  let trie = root
  for (let shift = 0; trie instanceof Fork; shift += BITS)
    trie = trie.children[digitOf(hash, shift)]
  const at = slotIn(trie, hash)
  return at < trie.length ? trie[at + 1] : undefined
}

/** Sets the labels of a hash. `undefined` removes the hash, which must then be in the trie. */
export const withSet = (trie: Trie, hash: number, set: LabelSet, shift = 0): Trie => {
  if (trie instanceof Fork) {
    const digit = digitOf(hash, shift)
    const old = trie.children[digit]
    const child = withSet(old, hash, set, shift + BITS)
    const fork = new Fork(
      trie.hashes + hashesIn(child) - hashesIn(old),
      replaced(trie.children, digit, child),
    )
    return forkOrBucket(fork)
  }
  const at = slotIn(trie, hash)
  if (at < trie.length)
    return set === undefined ? trie.toSpliced(at, 2) : replaced(trie, at + 1, set)
  const longer = trie.toSpliced(at, 0, hash, set)
  return at < BUCKET_WIDTH * 2 ? longer : trieOf(longer, shift)
}
