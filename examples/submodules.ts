// Fetches the submodule commits that a range of a superproject's history refers to. A plain fetch
// brings only what branches reach, so each commit still missing is then fetched by its id.
import { execFileSync, spawnSync } from 'node:child_process'
import { existsSync } from 'node:fs'
import { join } from 'node:path'
import { pipe } from 'fp-ts/function'
import * as O from 'fp-ts/Option'
import { Order, Sorted, Text, Unsorted } from 'fp-ts-string-list'

const git = (cwd: string, ...args: string[]): string =>
  execFileSync('git', args, { cwd, encoding: 'utf8', stdio: 'pipe', maxBuffer: Infinity })

const hasCommit = (cwd: string, id: string): boolean =>
  spawnSync('git', ['cat-file', '-e', `${id}^{commit}`], { cwd }).status === 0

/** Each change to a submodule, as its name and the commit it wants. Names repeat. */
const changedSubmodules = (superproject: string, range: string): Unsorted.Unsorted<string> => {
  const flags = '--raw -z -m --no-abbrev --no-renames --ignore-submodules=none --format='.split(' ')
  const fields = pipe(
    git(superproject, 'log', ...flags, '--end-of-options', range),
    Text.split('\0', { nonEmpty: true }),
    Unsorted.keys,
  )
  let changed = Unsorted.empty<string>()
  for (let i = 0; i < fields.length; i += 2) {
    const [, newMode, , newId] = fields[i].trim().split(' ')
    if (newMode === '160000') changed = pipe(changed, Unsorted.append(fields[i + 1], newId))
  }
  return changed
}

/** Fetches those named that are checked out, and gives the commits that needed a retry. */
export const fetchSubmodules = (
  superproject: string,
  range: string,
  names: readonly string[],
): (readonly [name: string, id: string])[] => {
  const wanted = pipe(changedSubmodules(superproject, range), Unsorted.sort(Order.bytes))

  let retries = Unsorted.empty<Sorted.Sorted>()
  for (const name of names.filter((one) => Sorted.has(one)(wanted))) {
    const folder = join(superproject, name)
    if (!existsSync(join(folder, '.git'))) continue
    git(folder, 'fetch', 'origin')
    const missing = pipe(
      Sorted.fromKeys(pipe(wanted, Sorted.lookupAll(name))),
      Sorted.dedup,
      Sorted.filter((id) => !hasCommit(folder, id)),
    )
    if (!Sorted.isEmpty(missing)) retries = pipe(retries, Unsorted.append(name, missing))
  }

  const retried: (readonly [string, string])[] = []
  for (let top = Unsorted.pop(retries); O.isSome(top); top = Unsorted.pop(top.value[1])) {
    const [[name, ids]] = top.value
    for (const [id] of ids) {
      git(join(superproject, name), 'fetch', 'origin', id)
      retried.push([name, id])
    }
  }
  return retried
}
