import js from '@eslint/js'
import { defineConfig, globalIgnores } from 'eslint/config'
import tseslint from 'typescript-eslint'

const TREES = ['tree', 'collation', 'keyIndex', 'sortedTree']
const CHECKED = [...TREES, 'list', 'check']
const LISTS = [...CHECKED, 'anyList', 'sortedList', 'unsortedList']

/** The folders of src/internal, each with those that it may import. See docs/design.md. */
const LAYERS = {
  tree: [],
  collation: ['tree'],
  keyIndex: ['tree'],
  sortedTree: ['tree', 'collation'],
  list: ['tree', 'collation', 'keyIndex'],
  check: ['tree', 'collation', 'list'],
  anyList: CHECKED,
  sortedList: ['tree', 'collation', 'sortedTree', 'list', 'check', 'anyList'],
  unsortedList: ['tree', 'keyIndex', 'list', 'check', 'anyList'],
  diff: LISTS,
  record: [...LISTS, 'diff'],
  memo: [...LISTS, 'diff', 'record'],
  codec: [...LISTS, 'diff', 'record'],
  text: ['list', 'check'],
  ownership: [...LISTS, 'record'],
  cache: [...CHECKED, 'ownership'],
}

/** The only files that may know how a node stores its keys. */
const NODE_FILES = ['tree/node*.ts', 'sortedTree/searchNode.ts'].map(
  (file) => `src/internal/${file}`,
)

/** @type {(files: string, allowed: string[]) => import('eslint').Linter.Config} */
const onlyImports = (files, allowed) => ({
  files: [files],
  rules: {
    'no-restricted-imports': [
      'error',
      {
        patterns: [
          {
            regex: `^(?!${['fp-ts/', ...allowed].join('|')})`,
            message: 'Imports in src point down the layers, and never to Node.',
          },
        ],
      },
    ],
  },
})

export default defineConfig(
  globalIgnores(['dist', 'coverage', 'reports', 'docs/api', '.tmp', '.stryker-tmp']),
  js.configs.recommended,
  tseslint.configs.strictTypeChecked,
  {
    languageOptions: {
      parserOptions: {
        projectService: {
          allowDefaultProject: ['*.js', '*.mjs', 'scripts/*.mjs'],
          defaultProject: 'examples/tsconfig.json',
        },
        tsconfigRootDir: import.meta.dirname,
      },
    },
    rules: {
      '@typescript-eslint/restrict-template-expressions': ['error', { allowNumber: true }],
      '@typescript-eslint/no-empty-object-type': [
        'error',
        { allowInterfaces: 'with-single-extends' },
      ],
      // Such parameters steer inference inside `pipe`.
      '@typescript-eslint/no-unnecessary-type-parameters': 'off',
      '@typescript-eslint/no-unused-vars': ['error', { argsIgnorePattern: '^_' }],
    },
  },
  {
    files: ['jest*.config.js'],
    languageOptions: { sourceType: 'commonjs', globals: { process: 'readonly' } },
    rules: { '@typescript-eslint/no-require-imports': 'off' },
  },
  { files: ['src/**'], rules: { '@typescript-eslint/explicit-module-boundary-types': 'error' } },
  onlyImports('src/*.ts', ['\\./internal/']),
  onlyImports('src/{Sorted,SortedRecord,Unsorted}/*.ts', [
    '\\./',
    '\\.\\./internal/',
    '\\.\\./signatures$',
  ]),
  onlyImports('src/Codec.ts', ['\\./internal/', 'io-ts$']),
  {
    files: ['benchmarks/{command,harness,libraries,workloads}/*'],
    rules: {
      'no-restricted-imports': [
        'error',
        { patterns: ['../regression/*', '../command/*', '**/examples/*'] },
      ],
    },
  },
  onlyImports('src/index.ts', ['\\./']),
  Object.entries(LAYERS).flatMap(([layer, below]) => {
    const packages = { codec: ['io-ts$'], text: ['@exodus/bytes/'] }[layer] ?? []
    const folders = `(${below.join('|')})/`
    return [
      onlyImports(`src/internal/${layer}/*`, ['\\./', `\\.\\./${folders}`, ...packages]),
      onlyImports(`src/internal/${layer}/*/*`, [
        '\\./',
        '\\.\\./\\w+$',
        `\\.\\./\\.\\./${folders}`,
      ]),
    ]
  }),
  {
    files: ['src/**'],
    ignores: NODE_FILES,
    rules: {
      'no-restricted-syntax': [
        'error',
        {
          selector: 'Identifier[name=/^(keyData|stride|makeNode)$/]',
          message: 'Use the functions of tree/node.ts, nodeCreate.ts and nodeEdit.ts.',
        },
      ],
    },
  },
)
