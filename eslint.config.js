import js from '@eslint/js'
import svelte from 'eslint-plugin-svelte'
import { defineConfig } from 'eslint/config'
import globals from 'globals'
import ts from 'typescript-eslint'

/** Data flows down this list: a folder may import those before it, never those after it. */
const layers = [
  'runtime',
  'formats',
  'genes',
  'weights',
  'solvers',
  'mining',
  'discovery',
  'assessments',
  'analyses',
  'exploration',
  'heatmap',
  'store',
  'reports',
  'jobs',
  'service',
  'host',
]
const hosts = ['desktop', 'cli', 'server']
const tests = ['**/*.test.ts', '**/testing/**', 'e2e/**']

const ban = (regex, message) => ({ regex, message })
const banFolders = (names) => ban(`^(\\.\\./)+(${names.join('|')})/`, 'Data flows one way: see docs/architecture.md.')
const noElectron = ban('^electron$', 'Only desktop/ imports Electron.')
const noSql = ban('^better-sqlite3$', 'Only store/ holds SQL.')
const noNetwork = ban('^(node:)?(https?|http2|net|tls|dns|dgram)$', 'Maxsum makes no network request.')
const noNode = ban('^node:|/src-main/', 'This code also runs in the window, which has no Node.')
const restrict = (files, patterns) => ({
  files,
  ignores: tests,
  rules: { 'no-restricted-imports': ['error', { patterns }] },
})

export default defineConfig(
  { ignores: ['out', 'dist', 'test-results'] },
  js.configs.recommended,
  ts.configs.strict,
  svelte.configs.recommended,
  { languageOptions: { globals: { ...globals.node, ...globals.browser } } },
  { files: ['**/*.svelte', '**/*.svelte.ts'], languageOptions: { parserOptions: { parser: ts.parser } } },
  {
    files: ['**/*.ts', '**/*.svelte'],
    ignores: tests,
    rules: { '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }] },
  },
  { files: tests, rules: { '@typescript-eslint/no-non-null-assertion': 'off' } },
  layers.map((layer, index) =>
    restrict(
      [`src-main/${layer}/**`],
      [
        banFolders([...layers.slice(index + 1), ...hosts, ...(layer === 'solvers' ? ['formats', 'weights'] : [])]),
        noElectron,
        noNetwork,
        ...(layer === 'store' ? [] : [noSql]),
      ],
    ),
  ),
  restrict(['src-main/desktop/**'], [noSql, noNetwork]),
  restrict(['src-main/cli/**'], [noSql, noElectron, noNetwork]),
  restrict(['src-main/server/**'], [noSql, noElectron]),
  { files: ['src-main/**', 'src-shared/**'], rules: { 'no-restricted-globals': ['error', 'fetch', 'WebSocket'] } },
  restrict(['src-shared/**', 'src-renderer/**'], [noNode, noSql, noElectron]),
)
