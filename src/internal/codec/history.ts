import { isLeft } from 'fp-ts/Either'
import * as t from 'io-ts'
import { isRecord } from '../check/arguments'
import { misuse } from '../check/misuse'
import { guardedType } from './attempt'
import { elementsOf } from './gather'
import { pathOf } from './messages'
import { firstOf, type Stepping } from './stepping'

/** Versions, as the first of them and a step to each later one. */
export const historyCodec = (stepping: Stepping): t.Type<readonly unknown[], unknown> => {
  const { first, step } = stepping
  const name = `History<${first.name}>`
  const caller = `${name}.encode`
  const steps = new t.Type(
    `Array<${step.name}>`,
    t.array(step).is,
    elementsOf(step.name, step.validate),
    t.identity,
  )
  const fields = t.type({ first, steps }, name)

  const stepsOf = (versions: readonly unknown[]): unknown[] =>
    versions.slice(1).map((after, i) => stepping.diff(versions[i], after))

  const is = (versions: unknown): boolean => {
    if (!Array.isArray(versions) || versions.length === 0) return false
    if (firstOf(versions, (one) => stepping.misfit(one)) !== undefined || !first.is(versions[0]))
      return false
    const faultAfter = stepping.follow(versions[0])
    return stepsOf(versions).every((one) => step.is(one) && faultAfter(one) === undefined)
  }

  const validate: t.Validate<unknown, readonly unknown[]> = (input, context) => {
    const decoded = isRecord(input)
      ? fields.validate(input, context)
      : t.failure<never>(input, context)
    if (isLeft(decoded)) return decoded
    const versions = [decoded.right.first]
    const faultAfter = stepping.follow(versions[0])
    for (const [i, one] of decoded.right.steps.entries()) {
      const refused = (problem: string): t.Validation<never> => {
        const all = t.appendContext(context, 'steps', steps, decoded.right.steps)
        const place = t.appendContext(all, String(i), step, one)
        return t.failure(one, place, `Step ${i} ${problem}, supplied to ${pathOf(place)}`)
      }
      const next = stepping.apply(versions[i], one)
      if (isLeft(next)) return refused(`does not fit the version before it: see ${next.left}`)
      const fault = faultAfter(one)
      if (fault !== undefined) return refused(`leads to a version that its codec refuses: ${fault}`)
      versions.push(next.right)
    }
    return t.success(versions)
  }

  const encode = (given: readonly unknown[]): unknown => {
    const expected = 'an array of one or more versions'
    if (!Array.isArray(given)) throw misuse(caller, 'versions', expected, given)
    if (given.length === 0)
      throw new TypeError(`${caller}: versions must be ${expected}, not an empty one`)
    const versions: readonly unknown[] = given
    for (const [i, version] of versions.entries()) {
      const misfit = stepping.misfit(version)
      if (misfit !== undefined) throw new TypeError(`${caller}: versions[${i}] ${misfit}`)
    }
    const start = first.encode(versions[0])
    const faultAfter = stepping.follow(versions[0])
    const written = stepsOf(versions).map((one, i) => {
      const fault = faultAfter(one)
      if (fault !== undefined) throw new TypeError(`${caller}: in versions[${i + 1}], ${fault}`)
      return step.encode(one)
    })
    return { first: start, steps: written }
  }

  return guardedType(name, is, validate, encode)
}

/** One value that is no list of ours has no steps but itself, which is never what its user wants. */
export const refusingAll = (stepping: Stepping): Stepping => ({
  ...stepping,
  misfit: () =>
    `would be stored whole at each step, since ${stepping.first.name} is none of Codec's list codecs; for a state, give an object of codecs`,
})
