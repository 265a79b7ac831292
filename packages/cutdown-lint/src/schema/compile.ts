import {nearest} from '../nearest.ts'
import {attributeValidator} from './attributes.ts'
import type {JsonSchema} from './types.ts'
import {Compiler, type Validate} from './validator.ts'

/** What holds for the named blocks or spans of one name. */
export interface Declaration {
  attributes: Validate | undefined
  parents: readonly string[] | undefined
  children: readonly string[] | undefined
}

export type Declarations = ReadonlyMap<string, Declaration>

/** A schema that was found to be well formed. */
export interface CompiledSchema {
  meta: Validate | undefined
  blocks: Declarations | undefined
  spans: Declarations | undefined
}

const spanKeys = ['description', 'attributes']
const blockKeys = [...spanKeys, 'parents', 'children']

/** @throws A `TypeError` that names the part that is wrong. */
export function compile(schema: unknown): CompiledSchema {
  const compiler = new Compiler()
  const {meta, blocks, spans} = objectOf(schema, 'schema', ['meta', 'blocks', 'spans'])
  return {
    meta: isAbsent(meta) ? undefined : validatorOf(meta, 'schema.meta'),
    blocks: declarationsOf(blocks, 'schema.blocks', blockKeys),
    spans: declarationsOf(spans, 'schema.spans', spanKeys)
  }

  function validatorOf(value: unknown, path: string): Validate {
    const jsonSchema: JsonSchema = typeof value === 'boolean' ? value : objectOf(value, path)
    return compiler.compile(jsonSchema, path)
  }

  function declarationsOf(value: unknown, path: string, keys: string[]): Declarations | undefined {
    if (isAbsent(value)) return undefined
    const entries = objectOf(value, path)
    const names = Object.keys(entries)
    const declarations = new Map<string, Declaration>()
    for (const name of names) {
      const at = `${path}.${name}`
      if (!/^[\w.-]+$/.test(name)) {
        throw new TypeError(
          `A name in \`${path}\` may have only A-Z a-z 0-9 . _ -, not \`${name}\``
        )
      }
      const {description, attributes, parents, children} = objectOf(entries[name] ?? {}, at, keys)
      if (typeof (description ?? '') !== 'string') {
        throw wrong(`${at}.description`, 'text', description)
      }
      declarations.set(name, {
        attributes: isAbsent(attributes)
          ? undefined
          : attributeValidator(validatorOf(attributes, `${at}.attributes`), attributes),
        parents: blockNamesOf(parents, `${at}.parents`, names),
        children: blockNamesOf(children, `${at}.children`, names)
      })
    }
    return declarations
  }
}

function objectOf(value: unknown, path: string, keys?: string[]): Record<string, unknown> {
  if (typeof value !== 'object' || value === null || Array.isArray(value)) {
    throw wrong(path, 'an object', value)
  }
  const unknown = keys && Object.keys(value).find((key) => !keys.includes(key))
  if (keys && unknown !== undefined) {
    throw new TypeError(`Unknown key \`${unknown}\` in \`${path}\`; ${hint(unknown, 'keys', keys)}`)
  }
  return value as Record<string, unknown>
}

function blockNamesOf(value: unknown, path: string, names: string[]): string[] | undefined {
  if (isAbsent(value)) return undefined
  if (!Array.isArray(value) || !value.every((name) => typeof name === 'string')) {
    throw wrong(path, 'a list of names', value)
  }
  const unknown = value.find((name) => !names.includes(name))
  if (unknown === undefined) return value
  throw new TypeError(
    `Unknown block \`${unknown}\` in \`${path}\`; ${hint(unknown, 'blocks', names)}`
  )
}

function hint(typed: string, kind: string, names: string[]): string {
  const meant = nearest(typed, names)
  return `${meant ? `is it \`${meant}\`? The` : 'the'} ${kind} are ${names.join(', ')}`
}

function wrong(path: string, expected: string, value: unknown): TypeError {
  return new TypeError(`\`${path}\` must be ${expected}, not ${JSON.stringify(value)}`)
}

function isAbsent(value: unknown): value is null | undefined {
  return value === undefined || value === null
}
