import {parse, TomlError} from 'smol-toml'
import {failure, type Reading} from './reading.ts'

export function readToml(text: string): Reading {
  try {
    return {value: toPlain(parse(text))}
  } catch (error) {
    if (!(error instanceof TomlError)) throw error
    // The message has a heading, and the lines around the fault below it.
    const reason = error.message.split('\n', 1)[0]!.replace('Invalid TOML document: ', '')
    const lines = text.split('\n', error.line - 1)
    const offset = lines.reduce((sum, line) => sum + line.length + 1, error.column - 1)
    return failure(reason, offset)
  }
}

/** The same kind of data as YAML and JSON give: ordinary objects, and dates as strings. */
function toPlain(value: unknown): unknown {
  if (typeof value !== 'object' || value === null) return value
  if (value instanceof Date) return value.toISOString().replace('.000', '')
  if (Array.isArray(value)) return value.map(toPlain)
  return Object.fromEntries(Object.entries(value).map(([key, item]) => [key, toPlain(item)]))
}
