import js from '@eslint/js';
import hooks from 'eslint-plugin-react-hooks';
import { defineConfig } from 'eslint/config';
import globals from 'globals';
import ts from 'typescript-eslint';

export default defineConfig(
  { ignores: ['target', 'gen', 'ui/dist', 'ui/src/ipc/bindings.ts'] },
  js.configs.recommended,
  {
    files: ['**/*.{js,mjs}'],
    // Window tests hand functions to the page, so they see both sets of globals.
    languageOptions: { globals: { ...globals.node, ...globals.browser } },
  },
  {
    files: ['ui/src/**/*.{ts,tsx}'],
    extends: [ts.configs.strict],
    plugins: { 'react-hooks': hooks },
    rules: {
      eqeqeq: ['error', 'smart'],
      'react-hooks/rules-of-hooks': 'error',
      'react-hooks/exhaustive-deps': 'error',
    },
  },
  {
    files: ['ui/src/**/*.{ts,tsx}'],
    ignores: ['ui/src/ipc/**'],
    rules: {
      'no-restricted-imports': [
        'error',
        { patterns: [{ group: ['@tauri-apps/*'], message: 'Only ui/src/ipc calls Tauri.' }] },
      ],
    },
  },
);
