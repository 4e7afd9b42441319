// Which process runs each cell, and in what order.
import { isOwn, isSeparate } from '../workloads/index.mjs'
import type { Cell } from './model.mjs'
import { cellName, groupBy, sampleName } from './model.mjs'

const comparesSizes = ({ operation }: Cell): boolean => isOwn(operation) || isSeparate(operation)

/** Cells that take turns must not share a process, since a process holds one row at a time. */
export const processOf = ({ operation, library, size }: Cell): string => {
  if (isSeparate(operation)) return `${library}, ${operation}, size ${size}`
  // Deletes change the code that V8 compiles, and sorted-btree's fold then takes half as long again.
  if (operation === 'delete') return `${library}, delete`
  return isOwn(operation) ? `size ${size}` : library
}

/**
 * The cells that take turns: a row's libraries, and its sizes too where those are compared. Rows with the same
 * keys follow each other, so that the keys are made once. Small sizes come first, while the heaps are small.
 */
export const turnsOf = (cells: readonly Cell[]): Cell[][] => {
  const withOthers = cells.filter((cell) => !comparesSizes(cell)).sort((a, b) => a.size - b.size)
  const samples = groupBy([...withOthers, ...cells.filter(comparesSizes)], (cell) =>
    sampleName(comparesSizes(cell) ? { ...cell, size: 0 } : cell),
  )
  return [...samples.values()].flatMap((some) => [
    ...groupBy(some, ({ operation }) => operation).values(),
  ])
}

/**
 * The `chosen` cells, and those of `plan` that run before one of them in its process. A figure depends on what
 * the process has run, so a second measurement is comparable only if it runs those again.
 */
export const withEarlierCells = (plan: readonly Cell[], chosen: readonly Cell[]): Cell[] => {
  const names = new Set(chosen.map(cellName))
  const inOrder = turnsOf(plan).flat()
  const lastChosen = new Map(
    inOrder.flatMap((cell, i) =>
      names.has(cellName(cell)) ? [[processOf(cell), i] as const] : [],
    ),
  )
  return inOrder.filter((cell, i) => i <= (lastChosen.get(processOf(cell)) ?? -1))
}
