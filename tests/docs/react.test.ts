/**
 * Runs the components of docs/react.md.
 *
 * @jest-environment jsdom
 */
import { readFileSync } from 'node:fs'
import { act, createElement, Profiler } from 'react'
import type { ReactNode } from 'react'
import { createRoot } from 'react-dom/client'
import ts from 'typescript'
import { Sorted } from 'fp-ts-string-list'

Object.assign(globalThis, { IS_REACT_ACT_ENVIRONMENT: true })

const [ZUSTAND, REDUX] = Array.from(
  readFileSync('docs/react.md', 'utf8').matchAll(/^```tsx\n(.*?)^```$/gms),
  ([, code]) => code,
)

interface Example {
  folders: ReactNode[]
  useFiles: { setState: (f: (state: { files: Sorted.Sorted<number> }) => object) => void }
  store: { dispatch: (action: unknown) => void }
  files: { actions: { saved: (item: [string, number]) => unknown } }
}

const load = (code: string) => {
  const exports = {} as Example
  const js = ts.transpile(code, {
    jsx: ts.JsxEmit.ReactJSX,
    module: ts.ModuleKind.CommonJS,
    target: ts.ScriptTarget.ES2022,
  })
  // eslint-disable-next-line @typescript-eslint/no-implied-eval -- the code is the page's own
  const run = new Function('require', 'exports', js) as (...given: unknown[]) => void
  run(require, exports)
  return exports
}

/** Gives the page, and how often each of the nodes has been drawn. */
const mount = (nodes: ReactNode[]) => {
  const page = document.createElement('div')
  const draws = nodes.map(() => 0)
  act(() => {
    createRoot(page).render(
      nodes.map((node, key) =>
        createElement(Profiler, { key, id: `${key}`, onRender: () => draws[key]++ }, node),
      ),
    )
  })
  return { page, draws }
}

let errors: jest.SpyInstance
beforeEach(() => (errors = jest.spyOn(console, 'error').mockImplementation()))
afterEach(() => {
  errors.mockRestore()
})

const saveInZustand = ({ useFiles }: Example) => {
  useFiles.setState(({ files }) => ({ files: Sorted.upsertAt('src/c.ts', 3)(files) }))
}
const saveInRedux = ({ store, files }: Example) => {
  store.dispatch(files.actions.saved(['src/c.ts', 3]))
}

test.each([
  ['Zustand', ZUSTAND, saveInZustand, 'docs/a.md: 1src/b.ts: 2src/c.ts: 3'],
  ['Redux', REDUX, saveInRedux, 'docs/a.mdsrc/b.ts, src/c.ts'],
])(
  'with %s, only the folder that changed is drawn again, and nothing is logged',
  (_, code, save, text) => {
    const example = load(code)
    const { page, draws } = mount(example.folders)
    act(() => {
      save(example)
    })
    expect([page.textContent, draws, errors.mock.calls]).toEqual([text, [1, 2], []])
  },
)

test('without Memo.stable, the selector stops React', () => {
  const { folders } = load(ZUSTAND.replace('Memo.stable', ''))
  expect(() => mount(folders)).toThrow('Maximum update depth exceeded')
})

test('without getEntries, Redux logs an error', () => {
  saveInRedux(load(REDUX.replace(/getEntries:.*/, '')))
  expect(String(errors.mock.calls)).toContain('non-serializable')
})

test('a list as children prints its keys too', () => {
  expect(mount([Sorted.fromRecord({ key: 'value' })]).page.textContent).toBe('keyvalue')
})
