import {parse, TomlError} from 'smol-toml'
import {isCalendarDay, type DateReader} from './dates.ts'
import {failure, type Reading} from './reading.ts'

/** All that the library takes for the day in a date. */
const day = /\d{4}-[\d ]\d-[\d ]\d/g

export function readToml(text: string, readDate?: DateReader): Reading {
  const reading = read(text, readDate)
  if (reading.problem) return reading

  // The library reads February 30 as March 2, and does not say where a value stands. So spoil each
  // impossible day and read again: a value is then refused, but a string, key or comment is not.
  const spoiled = text.replace(day, (found) => (isCalendarDay(found) ? found : spoil(found)))
  const offset = spoiled === text ? undefined : read(spoiled).problem?.offset
  if (offset === undefined) return reading
  return failure(`There is no day \`${text.slice(offset, offset + 10)}\``, offset)
}

/** Put a letter for the last digit. Each digit has its own, so that keys stay distinct. */
function spoil(text: string): string {
  return text.slice(0, -1) + 'abcdefghij'.charAt(Number(text.at(-1)))
}

function read(text: string, readDate?: DateReader): Reading {
  try {
    return {value: toPlain(parse(text), readDate)}
  } catch (error) {
    if (!(error instanceof TomlError)) throw error
    // The message has a heading, and the lines around the fault below it.
    const reason = error.message.replace(/^Invalid TOML document: |\n.*/gs, '')
    const lines = text.split('\n', error.line - 1)
    const offset = lines.reduce((sum, line) => sum + line.length + 1, error.column - 1)
    return failure(reason, offset)
  }
}

/** The same kind of data as YAML and JSON give: ordinary objects, and dates as strings. */
function toPlain(value: unknown, readDate: DateReader | undefined): unknown {
  if (typeof value !== 'object' || value === null) return value
  if (value instanceof Date) {
    const text = value.toISOString().replace('.000', '')
    // A time of day is no date, and stays a string.
    return readDate?.(text) ?? text
  }
  if (Array.isArray(value)) return value.map((item) => toPlain(item, readDate))
  return Object.fromEntries(
    Object.entries(value).map(([key, item]) => [key, toPlain(item, readDate)])
  )
}
