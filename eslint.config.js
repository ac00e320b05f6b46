import js from '@eslint/js';
import importX, { createNodeResolver } from 'eslint-plugin-import-x';
import ts from 'typescript-eslint';

/** Each layer may import only those before it. */
const LAYERS = ['editor', 'src/core', 'src/builtins', 'src/editing', 'src/api', 'src/node', 'src/cli', 'src/build'];
const zones = [
  ...LAYERS.map((target, i) => ({ target, from: [...LAYERS.slice(i + 1), 'props', 'test'] })),
  { target: 'src/core', from: 'editor', except: ['chars.ts', 'char-table.ts', 'property-runs.ts'] },
  { target: 'props', from: ['src/core', 'src/builtins', 'src/editing', 'src/cli', 'src/build'] },
];

export default ts.config(
  { ignores: ['dist', '.build'] },
  js.configs.recommended,
  ts.configs.recommended,
  {
    plugins: { 'import-x': importX },
    settings: {
      'import-x/extensions': ['.ts'],
      'import-x/parsers': { '@typescript-eslint/parser': ['.ts'] },
      'import-x/resolver-next': [createNodeResolver({ extensions: ['.ts', '.js', '.mjs', '.json'] })],
    },
    rules: {
      // Emacs text is full of control characters and raw bytes.
      'no-control-regex': 'off',
      'no-undef': 'off',
      '@typescript-eslint/no-unused-vars': ['error', { argsIgnorePattern: '^_' }],
    },
  },
  {
    files: ['src/**/*.ts', 'editor/**/*.ts', 'props/**/*.ts'],
    ignores: ['**/*.test.ts'],
    rules: {
      'import-x/no-cycle': ['error', { ignoreExternal: true }],
      'import-x/no-restricted-paths': ['error', { zones }],
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
    },
  },
  {
    files: ['editor/**', 'src/{core,builtins,editing,api}/**'],
    rules: {
      'import-x/no-nodejs-modules': 'error',
      'no-restricted-globals': ['error', 'process', 'Buffer', '__dirname'],
    },
  },
);
