// Holds the state, and times each update.
import { useSyncExternalStore } from 'react'
import { flushSync } from 'react-dom'
import { makeTables } from './data'
import { initial, type Action, type State } from './state'

export const SIZE = 100_000

let state = initial(makeTables(SIZE))
const listeners = new Set<() => void>()

const subscribe = (listener: () => void) => {
  listeners.add(listener)
  return () => listeners.delete(listener)
}

export const useTable = (): State => useSyncExternalStore(subscribe, () => state)

export const meter = { rowsDrawn: 0 }

/** The time covers the actions, the views and React's work, up to the changed DOM. */
export const dispatch = (...actions: Action[]): void => {
  const start = performance.now()
  const next = actions.reduce((now, action) => action(now), state)
  if (next === state) return
  state = next
  meter.rowsDrawn = 0
  flushSync(() => {
    for (const listener of listeners) listener()
  })
  const took = (performance.now() - start).toFixed(1)
  const output = document.querySelector('output')
  if (output) output.value = `Last update: ${took} ms, rows drawn again: ${meter.rowsDrawn}`
}
