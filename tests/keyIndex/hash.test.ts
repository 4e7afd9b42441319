import { hashKey } from '../../src/internal/keyIndex/hash'
import { numbered, randomFrom } from '../support/arbitraries'
import { runs } from '../support/effort'

const random = randomFrom(1)
const SEEDS = Array.from({ length: 12 }, () => random(2 ** 30))

/** The bits that an index uses. */
const hash = (key: string, seed: number) => hashKey(key, seed) & (2 ** 30 - 1)

const flipped = (key: string, ...bits: number[]) => {
  const units = Array.from(key, (unit) => unit.charCodeAt(0))
  for (const bit of bits) units[bit >> 4] ^= 1 << (bit & 15)
  return String.fromCharCode(...units)
}

/** How many keys share a hash with an earlier one. */
const collisions = (keys: readonly string[], seed: number) =>
  keys.length - new Set(keys.map((key) => hash(key, seed))).size

test.each(['a', 'aaaa', 'key-0007\0'])(
  'each bit of %j affects the hash, alone and in pairs',
  (key) => {
    const bits = Array.from({ length: key.length * 16 }, (_, bit) => bit)
    const others = bits.flatMap((bit) => [
      flipped(key, bit),
      ...bits.slice(0, bit).map((low) => flipped(key, bit, low)),
    ])
    for (const seed of SEEDS.slice(0, runs(SEEDS.length).numRuns)) {
      const own = hash(key, seed)
      expect(others.filter((other) => hash(other, seed) === own)).toEqual([])
      // By chance, 10,000 keys have a collision under one seed in twenty.
      expect(collisions(others, seed)).toBeLessThanOrEqual(2)
    }
  },
)

test('one flipped bit flips each bit of the hash about half of the time', () => {
  const keys = numbered(40).map((key) => key.slice(-5))
  for (let bit = 0; bit < 5 * 16; bit++) {
    const changes = keys.flatMap((key) =>
      SEEDS.map((seed) => hash(key, seed) ^ hash(flipped(key, bit), seed)),
    )
    const shares = Array.from(
      { length: 30 },
      (_, at) => changes.filter((change) => (change >> at) & 1).length / changes.length,
    )
    expect(shares.filter((share) => Math.abs(share - 0.5) > 0.15)).toEqual([])
  }
})

test.each([
  ['aaaa', 'a\u8061a\u8060'],
  ['ab', 'ba'],
  ['\0', '\0\0x'],
])('keys built from the blocks %j and %j do not collide', (zero, one) => {
  const keys = Array.from({ length: 2048 }, (_, i) =>
    Array.from({ length: 11 }, (_, bit) => ((i >> bit) & 1 ? one : zero)).join(''),
  )
  for (const seed of SEEDS) expect(collisions(keys, seed)).toBeLessThanOrEqual(1)
})

test('the length and the seed count', () => {
  const blanks = Array.from({ length: 100 }, (_, length) => '\0'.repeat(length))
  for (const seed of [0, ...SEEDS]) expect(collisions(blanks, seed)).toBe(0)
  expect(new Set(SEEDS.map((seed) => hash('', seed))).size).toBe(SEEDS.length)
})
