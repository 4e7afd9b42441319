import js from '@eslint/js'
import { defineConfig, globalIgnores } from 'eslint/config'
import tseslint from 'typescript-eslint'

const BELOW_LIST = ['tree', 'collation', 'keyIndex', 'sortedTree']
const BELOW_TYPES = [...BELOW_LIST, 'list', 'common']

/** The folders of src/internal, each with those that it may import. See docs/design.md. */
const LAYERS = {
  tree: [],
  collation: ['tree'],
  keyIndex: ['tree'],
  sortedTree: ['tree', 'collation'],
  list: ['tree', 'collation', 'keyIndex'],
  common: [...BELOW_LIST, 'list'],
  sortedList: ['tree', 'collation', 'sortedTree', 'list', 'common'],
  unsorted: ['tree', 'keyIndex', 'list', 'common'],
  record: [...BELOW_TYPES, 'sortedList'],
  memo: [...BELOW_TYPES, 'sortedList'],
  text: ['tree', 'list'],
  codec: [...BELOW_TYPES, 'sortedList', 'unsorted', 'record'],
  ownership: [...BELOW_TYPES, 'sortedList', 'unsorted'],
  cache: [...BELOW_TYPES, 'unsorted', 'ownership'],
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
  onlyImports('src/{Sorted,SortedRecord,Unsorted}/*.ts', ['\\./', '\\.\\./internal/']),
  onlyImports('src/Codec.ts', ['\\./internal/', 'io-ts$']),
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
