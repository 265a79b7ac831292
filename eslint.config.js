import js from '@eslint/js'
import {defineConfig, includeIgnoreFile} from 'eslint/config'
import globals from 'globals'
import {join} from 'node:path'
import typescript from 'typescript-eslint'

export default defineConfig(
  includeIgnoreFile(join(import.meta.dirname, '.gitignore')),
  js.configs.recommended,
  typescript.configs.recommended,
  {languageOptions: {globals: globals.node}},
  {
    files: ['src/**/*.ts', '{editors,packages}/*/src/**/*.ts'],
    extends: [typescript.configs.recommendedTypeChecked],
    languageOptions: {parserOptions: {projectService: true}},
    rules: {
      eqeqeq: 'error',
      'no-restricted-syntax': [
        'error',
        {
          selector: '[accessibility="private"]:not([kind="constructor"])',
          message: 'Write a private member as `#name`.'
        }
      ],
      '@typescript-eslint/explicit-function-return-type': ['error', {allowExpressions: true}]
    }
  },
  {
    files: ['packages/cutdown-stringify/src/**/*.ts'],
    rules: {'@typescript-eslint/no-non-null-assertion': 'error'}
  }
)
