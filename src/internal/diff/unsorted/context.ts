import type { Cursor } from '../../tree/cursor'

// A hunk's `context` is part of the wire format: docs/wire-format.md defines it, and it must never change.

const KEYS_A_SIDE = 32

/** No code unit has these values. */
const END_OF_KEY = 0x10000
const END_OF_SIDE = 0x10001

/** One step of 32-bit FNV-1a. */
const mix = (sum: number, unit: number): number => Math.imul(sum ^ unit, 0x01000193)

const withKeys = (initial: number, cursor: Cursor<unknown>, from: number, to: number): number => {
  let sum = initial
  for (let position = from; position < to; position++) {
    const key = cursor.key(position)
    for (let i = 0; i < key.length; i++) sum = mix(sum, key.charCodeAt(i))
    sum = mix(sum, END_OF_KEY)
  }
  return mix(sum, END_OF_SIDE)
}

/** The checksum of the keys of `left` before `start`, and those of `right` from `end` on. */
export const contextOf = (
  left: Cursor<unknown>,
  start: number,
  right: Cursor<unknown>,
  end: number,
): number => {
  const sum = withKeys(0x811c9dc5, left, Math.max(start - KEYS_A_SIDE, 0), start)
  return withKeys(sum, right, end, Math.min(end + KEYS_A_SIDE, right.root.size)) >>> 0
}
