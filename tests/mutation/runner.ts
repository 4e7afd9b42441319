// As much of Jest's globals as the suites use. Under Jest itself, thousands of mutants would take many
// hours: it starts slowly, and cannot stop at the first failure.
import { expect } from 'expect'
import { ModuleMocker } from 'jest-mock'

type Body = (...row: unknown[]) => unknown

let tests: Body[] = []
let hooks: Body[] = []
let cleanUps: Body[] = []

const withEach = (declare: (body: Body) => unknown) =>
  Object.assign((_name: string, body: Body) => declare(body), {
    each: (rows: unknown[]) => (_name: string, body: Body) => {
      for (const row of rows) declare(() => body(...[row].flat()))
    },
    skip: () => undefined,
  })

Object.assign(globalThis, {
  expect,
  jest: new ModuleMocker(globalThis),
  describe: withEach((body) => body()),
  test: withEach((body) => tests.push(body)),
  beforeEach: (hook: Body) => hooks.push(hook),
  afterEach: (hook: Body) => cleanUps.push(hook),
})

let setUp: Body[] | undefined

/** Loads a suite, and gives its tests. The hooks from before the first suite run for every test. */
export const testsOf = (load: () => unknown) => {
  setUp ??= hooks
  const ownHooks = (hooks = [...setUp])
  const ownCleanUps: Body[] = (cleanUps = [])
  tests = []
  load()
  expect(tests.length).toBeGreaterThan(0)
  return tests.map((test) => async () => {
    for (const hook of ownHooks) hook()
    try {
      await test()
    } finally {
      for (const hook of ownCleanUps) hook()
    }
  })
}
