// The versions of a whole state: an object whose fields each have a codec. A step has the fields that changed.
import { isLeft, left, right } from 'fp-ts/Either'
import * as t from 'io-ts'
import { isRecord } from '../check/arguments'
import { field, gather } from './gather'
import { quoted } from './messages'
import { firstOf, steppingOf, UNCHANGED, type Stepping } from './stepping'

type Fields = Readonly<Record<string, unknown>>
type Entry = readonly [name: string, value: unknown]

/** JSON has no `undefined`, so a step lists the fields that became so under this name. */
export const UNSET = '$unset'

const own = (object: Fields, name: string): unknown =>
  Object.hasOwn(object, name) ? object[name] : undefined

export const stateStepping = (
  codecs: Readonly<Record<string, t.Type<unknown>>>,
): Stepping<Fields, Fields> => {
  const parts = new Map(Object.entries(codecs).map(([name, codec]) => [name, steppingOf(codec)]))
  const names = [...parts.keys()]
  const partOf = (name: string): Stepping => parts.get(name) as Stepping

  /** A codec of the fields that `namesIn` picks from its input. */
  const objectCodec = (
    which: 'first' | 'step',
    namesIn: (input: Fields) => string[],
  ): t.Type<Fields> =>
    new t.Type<Fields>(
      `{ ${names.map((name) => `${name}${which === 'step' ? '?' : ''}: ${partOf(name)[which].name}`).join(', ')} }`,
      (input): input is Fields =>
        isRecord(input) && namesIn(input).every((name) => partOf(name)[which].is(own(input, name))),
      (input, context) => {
        if (!isRecord(input)) return t.failure(input, context)
        const present = namesIn(input)
        const read = (i: number): t.Validation<unknown> =>
          field(partOf(present[i])[which], present[i], own(input, present[i]), context)
        const values = gather(present.length, read, context)
        return isLeft(values)
          ? values
          : right(Object.fromEntries(present.map((name, i) => [name, values.right[i]])))
      },
      (fields) => {
        const entries = namesIn(fields).map((name): Entry => [
          name,
          partOf(name)[which].encode(own(fields, name)),
        ])
        const unset = entries.filter(([, value]) => value === undefined).map(([name]) => name)
        const marks: Entry[] = which === 'step' && unset.length > 0 ? [[UNSET, unset]] : []
        return Object.fromEntries([...entries.filter(([, value]) => value !== undefined), ...marks])
      },
    )

  const changedIn = (step: Fields): string[] => {
    const unset = own(step, UNSET)
    return names.filter(
      (name) => Object.hasOwn(step, name) || (Array.isArray(unset) && unset.includes(name)),
    )
  }

  return {
    first: objectCodec('first', () => names),
    step: objectCodec('step', changedIn),
    misfit: (version) => {
      if (!isRecord(version)) return 'must be a plain object'
      const unknown = Object.keys(version).find((name) => !parts.has(name))
      if (unknown !== undefined)
        return `has the field ${quoted(unknown)}, which has no codec and would be lost`
      return firstOf(names, (name) => {
        const misfit = partOf(name).misfit(own(version, name))
        return misfit && `has the field ${quoted(name)}, which ${misfit}`
      })
    },
    diff: (before, after) =>
      Object.fromEntries(
        names
          .map((name): Entry => [name, partOf(name).diff(own(before, name), own(after, name))])
          .filter(([, step]) => step !== UNCHANGED),
      ),
    apply: (before, step) => {
      const changed: Entry[] = []
      for (const [name, part] of Object.entries(step)) {
        const next = partOf(name).apply(before[name], part)
        if (isLeft(next)) return left(`${next.left} in ${quoted(name)}`)
        changed.push([name, next.right])
      }
      return right(changed.length === 0 ? before : { ...before, ...Object.fromEntries(changed) })
    },
    follow: (start) => {
      const followers = new Map(names.map((name) => [name, partOf(name).follow(own(start, name))]))
      return (step) =>
        firstOf(Object.entries(step), ([name, part]) => {
          const fault = followers.get(name)?.(part)
          return fault && `in ${quoted(name)}, ${fault}`
        })
    },
  }
}
