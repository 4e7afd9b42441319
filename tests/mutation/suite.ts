// Which tests mutation testing runs for each folder of src/internal.

/**
 * A folder's own tests, and those whose names start as given here. scripts/bundle-mutants.mts finds the files, so a new
 * one is never missed.
 */
const ALSO_RUNS: Record<string, string[]> = {
  tree: [
    'diff/diff',
    'model/versions',
    'model/batches',
    'sortedTree/',
    'keyIndex/',
    'collation/',
    'model/robustness',
    'memo/laws',
  ],
  collation: ['model/versions', 'sortedTree/', 'model/robustness'],
  sortedTree: ['model/versions', 'model/batches', 'sortedList/', 'model/robustness', 'memo/views'],
  sortedList: ['model/versions', 'model/batches', 'sortedTree/', 'anyList/rules'],
  keyIndex: ['unsortedList/'],
  unsortedList: ['keyIndex/', 'model/batches', 'model/versions', 'diff/patch'],
  anyList: ['model/', 'check/', 'unsortedList/', 'sortedList/', 'codec/'],
  check: [
    'anyList/',
    'sortedList/',
    'diff/patch',
    'model/robustness',
    'record/record',
    'cache/failures',
    'ownership/misuse',
    'text/',
  ],
  diff: [
    'model/versions',
    'sortedTree/pairs',
    'sortedTree/sharing',
    'codec/history',
    'memo/identity',
  ],
  list: ['anyList/', 'model/versions'],
  codec: [],
  record: ['anyList/laws'],
  memo: [],
  cache: [],
  ownership: ['model/owners'],
}

/** These need Jest itself, sockets, or nodes of the real size. */
const LEFT_OUT = [
  'cache/fakeTimers',
  'ownership/caches',
  'ownership/compilers',
  'ownership/disposeSymbols',
  'unsortedList/cost/',
  'model/conformance',
]

/** `suite` is a test file's path in tests/. */
export const isSuiteOf = (folder: string, suite: string): boolean =>
  [`${folder}/`, ...ALSO_RUNS[folder]].some((start) => suite.startsWith(start)) &&
  !LEFT_OUT.some((start) => suite.startsWith(start))
