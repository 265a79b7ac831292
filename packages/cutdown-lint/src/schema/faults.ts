import type {ErrorObject} from 'ajv'
import {pathOf} from './validator.ts'
import {listOf, show} from './words.ts'

/** One thing that an author must mend. `path` leads to the key or item. */
export type Fault =
  | {kind: 'unknown'; path: string[]; allowed: string[]; present: string[]}
  | {kind: 'missing'; path: string[]; undeclared: string[]; choices: unknown[]}
  | {kind: 'invalid'; path: string[]; value: unknown; must: string; choices: unknown[]}

/** An error, with those of the alternatives that it sums up. */
interface Group {
  error: ErrorObject
  parts: ErrorObject[]
}

interface ObjectSchema {
  properties?: Record<string, {enum?: unknown[]} | undefined>
  allOf?: ObjectSchema[]
}

/** Keywords whose error comes right after those of their subschemas. */
const summaries = new Set(['anyOf', 'oneOf', 'contains', 'propertyNames'])
const typeNames: Record<string, string> = {
  array: 'a list',
  boolean: 'true or false',
  integer: 'a whole number',
  null: 'empty',
  number: 'a number',
  object: 'keys with values',
  string: 'text'
}

/** What Ajv's errors come to, with one fault for each place. */
export function faultsOf(errors: readonly ErrorObject[]): Fault[] {
  const faults = new Map<string, Fault>()
  for (const fault of groupsOf(errors).flatMap(faultsOfGroup)) {
    const key = JSON.stringify(fault.path)
    // A list of values says more than their type does.
    if (!faults.has(key) || (fault.kind === 'invalid' && fault.choices.length > 0)) {
      faults.set(key, fault)
    }
  }
  return [...faults.values()]
}

function groupsOf(errors: readonly ErrorObject[]): Group[] {
  const groups: Group[] = []
  for (const error of errors) {
    // This one only repeats what `then` or `else` has said.
    if (error.keyword === 'if') continue
    let start = groups.length
    if (summaries.has(error.keyword)) {
      while (start > 0 && isPartOf(groups[start - 1]!.error, error)) start--
    }
    const parts = groups.splice(start).flatMap((part) => (part.parts[0] ? part.parts : part.error))
    groups.push({error, parts})
  }
  return groups
}

function isPartOf({instancePath, schemaPath, keyword}: ErrorObject, whole: ErrorObject): boolean {
  // What comes through a `$ref` has the path of the definition.
  const isReferred =
    /^#\/(?:\$defs|definitions)\//.test(schemaPath) &&
    JSON.stringify(whole.schema).includes('"$ref"')
  return (
    `${instancePath}/`.startsWith(`${whole.instancePath}/`) &&
    keyword !== 'propertyNames' &&
    (schemaPath.startsWith(`${whole.schemaPath}/`) || isReferred)
  )
}

function faultsOfGroup({error, parts}: Group): Fault[] {
  const {keyword, params, data, instancePath} = error
  const path = pathOf(error)
  const schema = (error.parentSchema ?? {}) as ObjectSchema

  const unknown: unknown =
    params.additionalProperty ?? params.unevaluatedProperty ?? params.propertyName
  if (typeof unknown === 'string') {
    const allowed =
      keyword === 'propertyNames' ? parts.flatMap(choicesOf).map(String) : keysOf(schema)
    const present = allowed.filter((key) => Object.hasOwn(data as object, key))
    return [{kind: 'unknown', path: [...path, unknown], allowed, present}]
  }
  const missing: unknown = params.missingProperty
  if (typeof missing === 'string') {
    const declared = new Set(keysOf(schema))
    const undeclared = Object.keys(data as object).filter((key) => !declared.has(key))
    const choices = schema.properties?.[missing]?.enum ?? []
    return [{kind: 'missing', path: [...path, missing], undeclared, choices}]
  }

  const isChoice = (keyword === 'anyOf' || keyword === 'oneOf') && !params.passingSchemas
  const alternatives = isChoice && parts.length > 0 ? parts : [error]
  // If just one alternative has the value's type, its own faults say the most.
  const fitting = alternatives.filter(
    (part) => part.keyword !== 'type' || part.instancePath !== instancePath
  )
  const hasOneFit =
    isChoice && alternatives.length - fitting.length === (error.schema as unknown[]).length - 1
  if (hasOneFit && typeof data === 'object' && fitting[0] && fitting[0] !== error) {
    return fitting.flatMap((part) => faultsOfGroup({error: part, parts: []}))
  }

  const own = alternatives.filter((part) => part.instancePath === instancePath)
  const choices = own.flatMap(choicesOf)
  const demands = new Set(own.filter((part) => choicesOf(part).length === 0).map(demandOf))
  if (choices.length > 0) demands.add(`be ${listOf(choices.map(show), 'or')}`)
  const must =
    [...demands].join(' or ').replaceAll(' or be ', ' or ') ||
    'have one of the forms that the schema gives'
  return [{kind: 'invalid', path, value: data, must, choices}]
}

function keysOf({properties = {}, allOf = []}: ObjectSchema): string[] {
  return [...Object.keys(properties), ...allOf.flatMap(keysOf)]
}

function choicesOf({keyword, schema}: ErrorObject): unknown[] {
  if (keyword === 'const') return [schema]
  return keyword === 'enum' ? (schema as unknown[]) : []
}

/** The words after "must". */
function demandOf({keyword, schema, message = '', params}: ErrorObject): string {
  switch (keyword) {
    case 'type': {
      const names = [schema as string].flat().map((type) => typeNames[type] ?? type)
      return `be ${listOf(names, 'or')}`
    }
    case 'required':
      return `have ${show(params.missingProperty)}`
    case 'false schema':
      return 'be left out'
    case 'not':
      return `not match ${JSON.stringify(schema)}`
    default:
      return message.replace(/^must /, '').replace('NOT', 'not')
  }
}
