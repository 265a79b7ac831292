import type {ErrorObject} from 'ajv'
import {pathOf, type Validate} from './validator.ts'

type Values = Record<string, unknown>

const alwaysAllowed = ['id', 'class']
const decimal = /^[-+]?(?:\d+\.?\d*|\.\d+)(?:e[-+]?\d+)?$/i
/** A flag, such as `{open}`, has the empty value. */
const keywords = new Map([
  ['', true],
  ['true', true],
  ['false', false],
  ['null', null]
])
/** A value may become a list and then its items numbers, and each step can switch a condition. */
const mostPasses = 4

/**
 * Make a validator fit for attributes, which are all text: a value is read as another type where
 * the schema asks for that. Ajv's own coercion would take no flag for `true`, and no `enum`.
 */
export function attributeValidator(validate: Validate, schema: unknown): Validate {
  const json = JSON.stringify(schema)
  const unmentioned = alwaysAllowed.filter((key) => !json.includes(`"${key}"`))

  return (attributes) => {
    const entries = Object.entries(structuredClone(attributes) as Values)
    const values = Object.fromEntries(entries.filter(([key]) => !unmentioned.includes(key)))
    if (schema === false && Object.keys(values).length === 0) return []
    let errors = validate(values)
    for (let pass = 0; pass < mostPasses; pass++) {
      if (errors.filter((error) => retype(values, error)).length === 0) break
      errors = validate(values)
    }
    return errors.filter((error) => !forbidsIdOrClass(error))
  }
}

/** Give the value that an error is about the type that it asks for, if it can be read so. */
function retype(values: Values, error: ErrorObject): boolean {
  const [key, index] = pathOf(error)
  const value = readingsOf(error.data).find((reading) => isAskedFor(reading, error))
  if (key === undefined || value === undefined) return false
  const list = values[key]
  if (index === undefined) values[key] = value
  else if (Array.isArray(list)) list[Number(index)] = value
  return true
}

function readingsOf(typed: unknown): unknown[] {
  // Classes come as a list.
  if (Array.isArray(typed)) return [typed.join(' ')]
  if (typeof typed !== 'string') return []
  const items = typed.split(typed.includes(',') ? ',' : ' ').map((item) => item.trim())
  return [decimal.test(typed) ? Number(typed) : keywords.get(typed), items.filter(Boolean)]
}

function isAskedFor(value: unknown, {keyword, schema}: ErrorObject): boolean {
  const allowed: unknown[] = [schema].flat()
  if (keyword === 'enum' || keyword === 'const') return allowed.includes(value)
  const type = Array.isArray(value) ? 'array' : value === null ? 'null' : typeof value
  return (
    keyword === 'type' &&
    (allowed.includes(type) || (type === 'number' && allowed.includes('integer')))
  )
}

function forbidsIdOrClass({instancePath, params, propertyName}: ErrorObject): boolean {
  const key: unknown =
    params.additionalProperty ?? params.unevaluatedProperty ?? params.propertyName ?? propertyName
  return instancePath === '' && alwaysAllowed.includes(key as string)
}
