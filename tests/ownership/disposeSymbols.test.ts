import { runInNewContext } from 'node:vm'
import { bundled } from '../support/bundle'

test("where Symbol.dispose is missing, esbuild's using disposes of owners, leases and values", async () => {
  const contents = `
    import { Owner, Policy, Sorted, TaskOwner } from './src'
    const log = []
    const list = (name, method) => Sorted.singleton('a', { [Symbol.for(method)]: () => log.push(name) })
    const main = async () => {
      {
        using owner = Owner.make(Policy.disposable)(list('sync', 'Symbol.dispose'))()
        using version = owner.retain().right
        using item = owner.retainAt('a')().right.value
      }
      for (const method of ['Symbol.asyncDispose', 'Symbol.dispose']) {
        await using owner = TaskOwner.make(Policy.asyncDisposable)(list(method, method))()
        await using version = (await owner.retain()).right
      }
      if ('undefined' in TaskOwner.make(Policy.borrowed)(Sorted.empty())()) log.push('stray property')
      return JSON.stringify([log, typeof Symbol.dispose, typeof Symbol.asyncDispose])
    }
    globalThis.result = main()`
  const text = bundled(contents)
  // Newer engines have the symbols in every realm, so the program gets a Symbol without them.
  const hide = `{
    const real = Symbol
    const hidden = (description) => real(description)
    for (const name of ['for', 'iterator', 'toStringTag']) hidden[name] = real[name]
    globalThis.Symbol = hidden
  }`
  expect(await runInNewContext(`${hide};${text};result`)).toBe(
    '[["sync","Symbol.asyncDispose","Symbol.dispose"],"undefined","undefined"]',
  )
})
