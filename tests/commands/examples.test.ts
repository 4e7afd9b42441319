import { execFileSync } from 'node:child_process'
import { mkdirSync, readdirSync, symlinkSync, writeFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { compareTrees } from '../../examples/compare-trees'
import { fetchSubmodules } from '../../examples/submodules'
import { keepAccepted } from '../../examples/temporary-files'
import { leftOf, rightOf, runScript, TIDY_TEXT, UNTIDY_FILES, useFolder } from '../support/helpers'

const folder = useFolder()

const write = (name: string, text: string | Uint8Array) => {
  const path = join(folder.path, name)
  mkdirSync(dirname(path), { recursive: true })
  writeFileSync(path, text)
  return path
}

describe('temporary files', () => {
  test('only the accepted files remain, and the empty ones go first', () => {
    const seen: string[][] = []
    const accept = (path: string) => seen.push(readdirSync(folder.path)) > 0 && path.endsWith('2')
    expect(rightOf(keepAccepted(folder.path, ['a', '', 'c'], accept)())).toEqual([
      join(folder.path, 'draft-2'),
    ])
    expect(seen[0]).toEqual(['draft-0', 'draft-2'])
    expect(readdirSync(folder.path)).toEqual(['draft-2'])
  })

  test('a failed write leaves none of the drafts, and spares the file in its way', () => {
    write('draft-1', 'not ours')
    expect(leftOf(keepAccepted(folder.path, ['a', 'b'], () => true)())).toMatchObject([
      { _tag: 'UseFailed' },
    ])
    expect(readdirSync(folder.path)).toEqual(['draft-1'])
  })
})

test('a submodule commit outside refs/heads arrives by the retry, once', () => {
  const git = (name: string, ...args: string[]) =>
    execFileSync(
      'git',
      [
        '-c',
        'user.name=test',
        '-c',
        'user.email=test@example.invalid',
        '-c',
        'commit.gpgsign=false',
        ...args,
      ],
      {
        cwd: join(folder.path, name),
        encoding: 'utf8',
        stdio: 'pipe',
      },
    ).trim()
  const commit = (name: string, message: string) => {
    git(name, 'commit', '--allow-empty', '-m', message)
    return git(name, 'rev-parse', 'HEAD')
  }
  const want = (name: string, id: string) => {
    git('super', 'update-index', '--add', '--cacheinfo', `160000,${id},${name}`)
    commit('super', `Move ${name}`)
  }
  const names = ['one lib', 'two', 'untouched']
  for (const name of ['upstream', 'super']) git('', 'init', name)
  commit('upstream', 'First')
  for (const name of names) git('super', 'clone', '--no-local', '../upstream', name)
  const base = commit('super', 'Base')

  const onBranch = commit('upstream', 'On a branch')
  git('upstream', 'checkout', '--detach')
  const hidden = commit('upstream', 'Under review')
  git('upstream', 'update-ref', 'refs/changes/1', hidden)
  git('upstream', 'checkout', '-')
  for (const id of [hidden, onBranch, hidden]) want('one lib', id)
  want('not checked out', hidden)
  mkdirSync(join(folder.path, 'super/not checked out'))
  // The only change to `two` is made in a merge.
  git('super', 'update-index', '--add', '--cacheinfo', `160000,${onBranch},two`)
  const merge = git(
    'super',
    'commit-tree',
    git('super', 'write-tree'),
    '-p',
    'HEAD',
    '-p',
    base,
    '-m',
    'Merge',
  )
  git('super', 'update-ref', 'HEAD', merge)

  const fetchAll = () =>
    fetchSubmodules(join(folder.path, 'super'), `${base}..HEAD`, [...names, 'not checked out'])
  expect(fetchAll()).toEqual([['one lib', hidden]])
  expect(git('super/one lib', 'cat-file', '-t', hidden)).toBe('commit')
  expect(git('super/two', 'cat-file', '-t', onBranch)).toBe('commit')
  expect(() => git('super/two', 'cat-file', '-t', hidden)).toThrow()
  expect(() => git('super/untouched', 'cat-file', '-t', onBranch)).toThrow()
  expect(fetchAll()).toEqual([])
})

test('two directory trees are compared by content', () => {
  for (const [name, text] of Object.entries({
    'a/same': '1',
    'b/same': '1',
    'a/src/x': '1',
    'b/src/x': '2',
    'a/old': '',
  })) {
    write(name, text)
  }
  symlinkSync('nowhere', join(folder.path, 'b/link'))
  expect(compareTrees(join(folder.path, 'a'), join(folder.path, 'b'))).toEqual([
    'Added   "link"',
    'Removed "old"',
    'Updated "src/x"',
  ])
})

describe('npm start', () => {
  const start = (args: string[], input?: Uint8Array | string) =>
    runScript('examples/tour.mts', args, input)

  test('runs on the word list', () => {
    const { status, stdout } = start([])
    expect(status).toBe(0)
    expect(stdout.match(/^lines +274\d{3} items.*$/gm)).toHaveLength(2)
    expect(stdout).toContain('"FP-TS" is some(5) after the insert, and none before it')
    const lookedAt = Array.from(stdout.matchAll(/looked at (\d+) of/g), ([, count]) =>
      Number(count),
    )
    expect(lookedAt.map((count) => count > 1000)).toEqual([true, true, false, false])
  })

  test('shows the longest lines under a prefix and the total, before and after an edit', () => {
    expect(start(['-'], 'fig\npear\nPapaya\n').stdout).toContain(
      [
        'longest under "P": "Papaya", "pear" (looked at 2 of 2)',
        'total   13 characters (looked at 3 of 3)',
        'insert  "Papaya, and a good deal more"',
        'longest under "P": "Papaya, and a good deal more", "Papaya", "pear" (looked at 3 of 3)',
        'total   41 characters (looked at 4 of 4)',
      ].join('\n'),
    )
    expect(start(['-'], 'ox\n')).toMatchObject({ status: 0, stderr: '' })
  })

  test('reads a file, standard input and a named encoding alike', () => {
    const clean = start([write('clean', 'pear\nCafé\nox\nPEAR\n')]).stdout
    expect(clean).toContain('dedup   2 items ["Café", "pear"]')
    expect(start(['-'], Buffer.from('\ufeffpear\r\nCafé\r\nox\r\nPEAR', 'utf16le')).stdout).toBe(
      clean,
    )
    expect(
      start(['-', '--encoding', 'latin1'], Buffer.from('pear\nCafé\nox\nPEAR', 'latin1')).stdout,
    ).toBe(clean)
  })

  test.each(UNTIDY_FILES)('gives the same result for a file %s', (_, bytes) => {
    expect(start(['-'], bytes)).toMatchObject({ status: 0, stdout: start(['-'], TIDY_TEXT).stdout })
  })

  test('bad input gets one line and a non-zero exit', () => {
    expect(start(['missing.txt'])).toMatchObject({
      status: 1,
      stdout: '',
      stderr: 'error: cannot read "missing.txt": no such file or directory\n',
    })
    expect(start(['-'], Uint8Array.of(0x61, 0x0a, 0xff))).toMatchObject({
      status: 1,
      stderr:
        "error: cannot read standard input: the text is not valid UTF-8; if it is in another encoding, give that one's name (--encoding)\n",
    })
  })
})
