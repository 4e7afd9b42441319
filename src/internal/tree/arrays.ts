// Copies with one change, each of exactly the length it needs: `push` and `splice` leave spare
// capacity, which a node would carry for life.

export const replaced = <T>(array: readonly T[], index: number, element: T): T[] => {
  const copy = array.slice()
  copy[index] = element
  return copy
}

export const inserted = <T>(array: readonly T[], index: number, element: T): T[] => {
  const copy = new Array<T>(array.length + 1)
  for (let i = 0; i < index; i++) copy[i] = array[i]
  copy[index] = element
  for (let i = index; i < array.length; i++) copy[i + 1] = array[i]
  return copy
}

export const removed = <T>(array: readonly T[], index: number): T[] => {
  const copy = new Array<T>(array.length - 1)
  for (let i = 0; i < index; i++) copy[i] = array[i]
  for (let i = index; i < copy.length; i++) copy[i] = array[i + 1]
  return copy
}

export const spliced = <T>(
  array: readonly T[],
  start: number,
  count: number,
  elements: readonly T[],
): T[] => {
  const growth = elements.length - count
  const copy = new Array<T>(array.length + growth)
  for (let i = 0; i < start; i++) copy[i] = array[i]
  for (let i = 0; i < elements.length; i++) copy[start + i] = elements[i]
  for (let i = start + count; i < array.length; i++) copy[i + growth] = array[i]
  return copy
}
