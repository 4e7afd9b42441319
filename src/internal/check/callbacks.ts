import type { Eq } from 'fp-ts/Eq'
import type { Magma } from 'fp-ts/Magma'
import type { Monoid } from 'fp-ts/Monoid'
import type { Equals } from '../tree/equal'
import { checkFunction, checkMethod } from './arguments'
import { misuse } from './misuse'

// Each of these checks a user's callback or instance, and gives it in the form that the internals take.

/** A function of a value, as a function of an item. */
export const ofValue = <A, B>(
  f: (value: A) => B,
  caller: string,
  argument = 'f',
): ((key: string, value: A) => B) => {
  checkFunction(f, caller, argument)
  return (_, value) => f(value)
}

/** The step of a right fold over values, as a step over items. */
export const ofValueAndTotal = <A, B>(
  f: (value: A, total: B) => B,
  caller: string,
): ((key: string, value: A, total: B) => B) => {
  checkFunction(f, caller)
  return (_, value, total) => f(value, total)
}

export const negated = <A>(
  predicate: (key: string, value: A) => boolean,
  caller: string,
): ((key: string, value: A) => boolean) => {
  checkFunction(predicate, caller, 'predicate')
  return (key, value) => !predicate(key, value)
}

export const equalsOf = <A>(eq: Eq<A>, caller: string): Equals<A> => {
  checkMethod(eq, 'equals', caller, 'E', 'an Eq')
  return (first, second) => eq.equals(first, second)
}

export const concatOf = <A>(
  magma: Magma<A>,
  caller: string,
  argument: 'M' | 'S',
): ((first: A, second: A) => A) => {
  checkMethod(magma, 'concat', caller, argument, argument === 'M' ? 'a Magma' : 'a Semigroup')
  return (first, second) => magma.concat(first, second)
}

export const checkMonoid = <M>(monoid: Monoid<M>, caller: string): Monoid<M> => {
  if ('empty' in Object(checkMethod(monoid, 'concat', caller, 'M', 'a Monoid'))) return monoid
  throw misuse(caller, 'M', 'a Monoid, which has `empty`', monoid)
}
