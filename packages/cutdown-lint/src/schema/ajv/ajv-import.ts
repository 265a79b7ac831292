// What `#ajv` is for a bundler or a browser, which must see the imports.
import {Ajv} from 'ajv'
import formats from 'ajv-formats'
import {Ajv2019} from 'ajv/dist/2019.js'
import {Ajv2020} from 'ajv/dist/2020.js'
import type {CreateAjv} from './types.ts'

export const createAjv: CreateAjv = (draft, options) => {
  const Class = {'07': Ajv, '2019-09': Ajv2019, '2020-12': Ajv2020}[draft]
  return formats.default(new Class(options))
}
