// What `#ajv` is in Node. Ajv is slow to load, and `import()` would make linting asynchronous.
import type {Ajv} from 'ajv'
import type {FormatsPlugin} from 'ajv-formats'
import {createRequire} from 'node:module'
import type {CreateAjv} from './types.ts'

const modules = {'07': 'ajv', '2019-09': 'ajv/dist/2019.js', '2020-12': 'ajv/dist/2020.js'}

export const createAjv: CreateAjv = (draft, options) => {
  const require = createRequire(import.meta.url)
  const Class = require(modules[draft]) as typeof Ajv
  return (require('ajv-formats') as FormatsPlugin)(new Class(options))
}
