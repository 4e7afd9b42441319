/** Two sequences, whose elements are known by their offsets. */
export interface Sequences {
  readonly lengths: readonly [first: number, second: number]
  /** What a `Map` can know an element by. Elements that are the same have the same identity. */
  readonly identityOf: (side: 0 | 1, offset: number) => unknown
  readonly isSame: (first: number, second: number) => boolean
}

/** After a difference, how far ahead in the two sequences to look for the next pair, nearest first. */
const AHEAD = [
  [1, 1],
  [1, 0],
  [0, 1],
  [2, 1],
  [1, 2],
  [2, 2],
  [2, 0],
  [0, 2],
] as const

/** Pairs elements in one walk along both sequences, and gives the offsets that it could not pair. */
const pairInOrder = (
  { lengths: [firstLength, secondLength], isSame }: Sequences,
  onPair: (first: number, second: number) => void,
): [number[], number[]] => {
  const [firstRest, secondRest]: number[][] = [[], []]
  let i = 0
  let j = 0
  const isPairAhead = (step: (typeof AHEAD)[number]): boolean =>
    i + step[0] < firstLength && j + step[1] < secondLength && isSame(i + step[0], j + step[1])
  while (i < firstLength && j < secondLength) {
    if (isSame(i, j)) onPair(i++, j++)
    else {
      const step = AHEAD.find(isPairAhead) ?? AHEAD[0]
      for (const end = i + step[0]; i < end;) firstRest.push(i++)
      for (const end = j + step[1]; j < end;) secondRest.push(j++)
    }
  }
  while (i < firstLength) firstRest.push(i++)
  while (j < secondLength) secondRest.push(j++)
  return [firstRest, secondRest]
}

/** For each identity, the offset of its element; or `'repeated'` if several elements have it. */
const byIdentity = (
  { identityOf }: Sequences,
  side: 0 | 1,
  offsets: readonly number[],
): Map<unknown, number | 'repeated'> => {
  const found = new Map<unknown, number | 'repeated'>()
  for (const offset of offsets) {
    const identity = identityOf(side, offset)
    found.set(identity, found.has(identity) ? 'repeated' : offset)
  }
  return found
}

/**
 * Pairs the elements that two sequences have in common, wherever they stand, in linear time. It gives the
 * offsets of the others, in order. A first pass walks both sequences in step. A second pass pairs the
 * leftovers whose identity occurs once on each side. So if no identity repeats, it finds every pair.
 */
export const pairUp = (
  sequences: Sequences,
  onPair: (first: number, second: number) => void,
): readonly [first: readonly number[], second: readonly number[]] => {
  const rests = pairInOrder(sequences, onPair)
  if (rests[0].length === 0 || rests[1].length === 0) return rests
  const seconds = byIdentity(sequences, 1, rests[1])
  const isPaired = sequences.lengths.map((length) => new Uint8Array(length))
  byIdentity(sequences, 0, rests[0]).forEach((i, identity) => {
    const j = seconds.get(identity)
    if (typeof i !== 'number' || typeof j !== 'number' || !sequences.isSame(i, j)) return
    onPair(i, j)
    isPaired[0][i] = isPaired[1][j] = 1
  })
  return [
    rests[0].filter((i) => isPaired[0][i] === 0),
    rests[1].filter((j) => isPaired[1][j] === 0),
  ]
}
