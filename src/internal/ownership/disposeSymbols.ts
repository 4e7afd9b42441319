// Where the engine lacks `Symbol.dispose`, compilers of `using` look for a registered symbol instead.
// The engine's symbol is read on each use, since a polyfill may load after this module.

type Name = 'dispose' | 'asyncDispose'

const registered = (name: Name): symbol => Symbol.for(`Symbol.${name}`)

/** The engine's symbol, or the registered one where the engine has none. */
const preferred = (name: Name): symbol => (name in Symbol ? Symbol[name] : registered(name))

/** The methods that `using` or `await using` may call. */
export const disposableBy = (name: Name, method: () => unknown): object => ({
  [preferred(name)]: method,
  [registered(name)]: method,
})

const methodOf = (value: object, name: Name): (() => unknown) | undefined => {
  const methods = value as Partial<Record<symbol, () => unknown>>
  return methods[preferred(name)] ?? methods[registered(name)]
}

/** Disposes of a value as `using` does. */
export const dispose = (value: object): void => {
  const method = methodOf(value, 'dispose')
  if (!method) throw new TypeError('the value has no Symbol.dispose method')
  method.call(value)
}

/** Disposes of a value as `await using` does. */
export const disposeAsync = async (value: object): Promise<void> => {
  const method = methodOf(value, 'asyncDispose')
  if (method) await method.call(value)
  else dispose(value)
}
