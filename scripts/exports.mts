// The exports of each public module, with what their doc comments say.
import assert from 'node:assert'
import { existsSync } from 'node:fs'
import { join } from 'node:path'
import ts from 'typescript'
import { MODULES } from './modules.mjs'
import { ROOT } from './shell.mjs'

export interface Export {
  readonly name: string
  /** Whether it exists at run time, and is not only a type. */
  readonly isValue: boolean
  readonly description: string
  /** The text of each tag, by its name without the `@`. */
  readonly tags: Readonly<Partial<Record<string, string>>>
}

export interface Module {
  readonly name: string
  readonly description: string
  readonly exports: readonly Export[]
}

const fileOf = (module: string): string => {
  const single = join(ROOT, `src/${module}.ts`)
  return existsSync(single) ? single : join(ROOT, `src/${module}/index.ts`)
}

const program = ts.createProgram(
  MODULES.map(([name]) => fileOf(name)),
  { module: ts.ModuleKind.Preserve, noLib: true, types: [] },
)
const checker = program.getTypeChecker()

/** Reads the text of a comment as it is written, since TypeScript would reindent an example. */
const parse = (comment: string): Pick<Export, 'description' | 'tags'> => {
  const [description, ...tags] = comment
    .slice('/**'.length, -'*/'.length)
    .replace(/^ \* ?/gm, '')
    .split(/^@/m)
  const entries = tags.map((tag): [string, string] => {
    const [name] = tag.split(/\s/, 1)
    return [name, tag.slice(name.length).trim()]
  })
  return { description: description.trim(), tags: Object.fromEntries(entries) }
}

const exportOf = (exported: ts.Symbol): Export => {
  const symbol =
    exported.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(exported) : exported
  const declaration = symbol.valueDeclaration ?? symbol.declarations?.[0]
  assert(declaration, `${exported.name} has no declaration`)
  return {
    name: exported.name,
    isValue: symbol.valueDeclaration !== undefined,
    ...parse(ts.getJSDocCommentsAndTags(declaration).at(0)?.getText() ?? ''),
  }
}

export const DOCUMENTED: readonly Module[] = MODULES.map(([name]) => {
  const file = program.getSourceFile(fileOf(name))
  const symbol = file && checker.getSymbolAtLocation(file)
  assert(file && symbol, `${name} has no source file`)
  return {
    name,
    description: parse(/^\/\*\*.*?\*\//s.exec(file.text)?.[0] ?? '').description,
    exports: checker.getExportsOfModule(symbol).map(exportOf),
  }
})
