// How to call each bundler: a minified build for production, and otherwise its default settings.
import { join } from 'node:path'
import { node } from './shell.mjs'

export interface Bundler {
  /** Its name on npm. */
  readonly name: string
  readonly version: string
  /** A script that bundles the file `entry`, with all that it imports, into the file `output`. */
  readonly script: string
}

const WEBPACK: Bundler = {
  name: 'webpack',
  version: '5',
  script: `
    const { default: webpack } = await import('webpack')
    const { promisify } = await import('node:util')
    const stats = await promisify(webpack)({
      mode: 'production',
      entry,
      output: { path: dirname(output), filename: basename(output) },
    })
    if (stats.hasErrors() || stats.hasWarnings()) throw new Error(stats.toString('errors-warnings'))`,
}

const VITE: Bundler = {
  name: 'vite',
  version: '8',
  script: `
    const { build } = await import('vite')
    await build({
      build: {
        outDir: dirname(output),
        rolldownOptions: { input: entry, output: { entryFileNames: basename(output) } },
      },
    })`,
}

const ESBUILD: Bundler = {
  name: 'esbuild',
  version: '0.28',
  script: `
    const { build } = await import('esbuild')
    await build({ entryPoints: [entry], outfile: output, bundle: true, minify: true, format: 'esm' })`,
}

export const BUNDLERS = [WEBPACK, VITE, ESBUILD]

/** Bundles a file of a project in which the bundler is installed. Gives the path of the bundle. */
export const bundle = ({ name, script }: Bundler, project: string, entry: string): string => {
  const output = join(project, 'bundles', name, entry, 'bundle.mjs')
  const prelude = `
    import { basename, dirname } from 'node:path'
    const [entry, output] = process.argv.slice(1)`
  node(project, '--input-type=module', '-e', prelude + script, join(project, entry), output)
  return output
}
