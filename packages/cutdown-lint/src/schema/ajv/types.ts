import type {Ajv, Options} from 'ajv'

/** The drafts of JSON Schema that Ajv has a class for. */
export type Draft = '07' | '2019-09' | '2020-12'

/** Make a validator that knows the standard formats, such as `date`. */
export type CreateAjv = (draft: Draft, options: Options) => Ajv
