// The part of the package's check that exports what the examples' calls give, with `declaration` on. TypeScript
// must then be able to name each result's type without a path into our internals.
import assert from 'node:assert'
import { mkdirSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import ts from 'typescript'
import { examples } from './examples.mjs'
import { manifest } from './manifest.mjs'
import { MODULES } from './modules.mjs'
import { passed } from './shell.mjs'

const NAMES = MODULES.map(([name]) => name)
const OUR_CALL = new RegExp(`^(${NAMES.join('|')}|flow|pipe)\\b`)
const ROOT_IMPORT = new RegExp(`^import \\{(.*)\\} from '${manifest.name}'$`, 'gm')

/** Each call outside a function, curried ones at every stage. */
const callsIn = (code: string): string[] => {
  const calls: string[] = []
  const visit = (node: ts.Node): void => {
    if (ts.isFunctionLike(node) || ts.isBlock(node)) return
    if (ts.isCallExpression(node) && OUR_CALL.test(node.getText())) calls.push(node.getText())
    node.forEachChild(visit)
  }
  visit(ts.createSourceFile('example.ts', code, ts.ScriptTarget.Latest, true))
  return calls
}

/** Imports only the modules that the code uses, since any import helps TypeScript to name a type. */
const bySubpath = (code: string): string =>
  code.replace(ROOT_IMPORT, (_, names: string) =>
    names
      .split(',')
      .map((name) => name.trim())
      .filter((name) => new RegExp(`\\b${name}\\.`).test(code))
      .map((name) => `import * as ${name} from '${manifest.name}/${name}'`)
      .join('\n'),
  )

/** `project` has the package installed. */
export const checkDeclarations = (project: string): void => {
  const folder = join(project, 'declarations')
  mkdirSync(folder)
  let count = 0
  const files = examples
    .filter(([name]) => name.endsWith('.mts'))
    .flatMap(([name, code]) => {
      const exported = callsIn(code).map((call) => `export const result${count++} = ${call}`)
      return Object.entries({ root: code, subpath: bySubpath(code) }).map(([route, start]) => {
        const file = join(folder, `${route}-${name}`)
        writeFileSync(file, [start, ...exported].join('\n'))
        return file
      })
    })
  // A call that is taken out of its `pipe` may not type-check, so only the errors of declarations count.
  const errors = ts
    .createProgram(files, {
      strict: true,
      declaration: true,
      module: ts.ModuleKind.Node16,
      types: [],
    })
    .getDeclarationDiagnostics()
    .map(
      ({ file, messageText }) =>
        `${file.fileName}: ${ts.flattenDiagnosticMessageText(messageText, ' ')}`,
    )
  assert(count > examples.length, 'the examples have calls')
  assert.deepStrictEqual(errors, [])
  passed(`${count} results of the examples' calls can be exported, by root and by subpath`)
}
