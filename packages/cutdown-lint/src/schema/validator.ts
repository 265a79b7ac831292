import {createAjv} from '#ajv'
import type {Ajv, ErrorObject, Options, ValidateFunction} from 'ajv'
import type {Draft} from './ajv/types.ts'
import type {JsonSchema} from './types.ts'

/** Gives all the ways in which a value breaks one JSON Schema. */
export type Validate = (value: unknown) => ErrorObject[]

const options: Options = {
  allErrors: true,
  // Errors then carry the value and the part of the schema.
  verbose: true,
  ownProperties: true,
  addUsedSchema: false,
  // A misspelt keyword stays an error. These only forbid styles that JSON Schema allows.
  strictTypes: false,
  strictTuples: false,
  allowMatchingProperties: true,
  logger: false
}

/** Keywords that other tools put in a schema, and that say nothing about values. */
const annotation = /"(x-[\w-]+|markdown(?:Enum)?Descriptions?|enumDescriptions)":/g

/** Compiles JSON Schemas. Ajv is loaded for the first one. */
export class Compiler {
  readonly #byDraft = new Map<Draft, Ajv>()

  /** @throws A `TypeError` that starts with `name` if the schema is wrong. */
  compile(schema: JsonSchema, name: string): Validate {
    const {$schema = '', $async, ...rest} = schema as {$schema?: unknown; $async?: unknown}
    const draft = draftOf($schema)
    if (!draft) {
      throw new TypeError(`\`${name}.$schema\` must name draft-07, 2019-09 or 2020-12`)
    }
    if ($async) throw new TypeError(`\`${name}\` cannot be asynchronous`)
    const ajv = this.#byDraft.get(draft) ?? createAjv(draft, options)
    this.#byDraft.set(draft, ajv)
    for (const [, keyword = ''] of JSON.stringify(rest).matchAll(annotation)) {
      if (!ajv.RULES.keywords[keyword]) ajv.addKeyword(keyword)
    }

    const body = typeof schema === 'boolean' ? schema : rest
    if (ajv.validateSchema(body) !== true) throw new TypeError(describe(ajv.errors ?? [], name))
    let validate: ValidateFunction
    try {
      validate = ajv.compile(body)
    } catch (error) {
      const cause = error as Error
      // Reports print the cause too, and ours is no mode that a user could turn off.
      cause.message = cause.message.replace(/^strict mode: | ignored(?= in schema)/g, '')
      throw new TypeError(`\`${name}\` is no valid JSON Schema: ${cause.message}`, {cause: error})
    }
    return (value) => (validate(value) ? [] : (validate.errors ?? []))
  }
}

function draftOf(uri: unknown): Draft | undefined {
  if (uri === '') return '2020-12'
  return /json-schema\.org\/draft[-/](07|2019-09|2020-12)\//.exec(String(uri))?.[1] as
    Draft | undefined
}

/** The keys and indexes that lead to the value that an error is about. */
export function pathOf({instancePath}: ErrorObject): string[] {
  const steps = instancePath.split('/').slice(1)
  return steps.map((step) => step.replaceAll('~1', '/').replaceAll('~0', '~'))
}

/** The first fault of a JSON Schema itself. */
function describe([error]: readonly ErrorObject[], name: string): string {
  if (!error) return `\`${name}\` is no valid JSON Schema`
  const {allowedValues} = error.params as {allowedValues?: unknown[]}
  const rule = allowedValues ? `must be one of ${allowedValues.join(', ')}` : error.message
  return `\`${[name, ...pathOf(error)].join('.')}\` ${rule}, not ${JSON.stringify(error.data)}`
}
