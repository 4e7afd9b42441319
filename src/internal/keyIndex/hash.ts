/** Multiplying carries each bit upwards, and the shift brings the high bits back down. */
const mix = (state: number, multiplier: number): number => {
  const product = Math.imul(state, multiplier)
  return product ^ (product >>> 15)
}

/**
 * A 32-bit hash of a key. Each round takes in only 16 bits, and its multiplier comes from the seed. So no
 * later unit can cancel the difference that an earlier one made, except by chance. The even and the odd
 * units have a state each, which lets the processor work on both at once.
 */
export const hashKey = (key: string, seed: number): number => {
  const { length } = key
  const multiplier = Math.imul(seed, 0x2c1b3c6d) | 0x40010001
  let even = seed
  let odd = mix(~seed, 0x297a2d39)
  for (let i = 1; i < length; i += 2) {
    even = mix(even ^ key.charCodeAt(i - 1), multiplier)
    odd = mix(odd ^ key.charCodeAt(i), multiplier)
  }
  if (length & 1) even = mix(even ^ key.charCodeAt(length - 1), multiplier)
  return mix(mix(mix(even + length, 0x9e3779b1) ^ odd, 0x85ebca6b), 0x9e3779b1)
}
