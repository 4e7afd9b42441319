// Reads and writes the file of floors, and reads the reports that floors can be set from.
import * as t from 'io-ts'
import { existsSync, readFileSync, writeFileSync } from 'node:fs'
import { asTyped, reasonOf } from '../harness/files.mjs'
import type { Floors, Scores } from './floors.mjs'
import { renewed } from './floors.mjs'
import { TARGETS } from './targets.mjs'

const FLOORS = t.record(t.string, t.record(t.string, t.number))

const REPORT = t.type({
  targets: t.array(
    t.type({ name: t.string, scores: t.array(t.type({ row: t.string, score: t.number })) }),
  ),
})

const readJson = <A,>(file: string, codec: t.Type<A>, what: string): A => {
  try {
    const json: unknown = JSON.parse(readFileSync(asTyped(file), 'utf8'))
    if (codec.is(json)) return json
    throw new Error(`it is not ${what}`)
  } catch (cause) {
    const reason = reasonOf(cause).replace(/\s+/g, ' ')
    throw new Error(`cannot read ${JSON.stringify(file)}: ${reason}`, { cause })
  }
}

export const readFloors = (file: string, mayBeNew: boolean): Floors =>
  mayBeNew && !existsSync(asTyped(file)) ? {} : readJson(file, FLOORS, 'a file of floors')

export const readScores = (file: string): Scores[] => {
  const { targets } = readJson(file, REPORT, 'an output of --json')
  if (targets.length > 0) return targets
  throw new Error(`${JSON.stringify(file)} has no targets; save an output of --json`)
}

export const saveFloors = (file: string, old: Floors, runs: readonly Scores[]): void => {
  const floors = renewed(TARGETS, old, runs)
  writeFileSync(asTyped(file), `${JSON.stringify(floors, null, 2)}\n`)
  const count = `${Object.keys(floors).length} of ${TARGETS.length}`
  console.error(`note: ${JSON.stringify(file)} now has floors for ${count} targets`)
}
