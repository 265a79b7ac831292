import type {Range} from 'cutdown-tokenizer'
import type {Context} from '../context.ts'
import {offer, quote, quoteWhole, type Finding} from '../finding.ts'
import {replace} from '../fixes.ts'

/** The indentation and dashes of a line, its key if it has one, and the space before its value. */
const lead = /^((?: *- +)* *)((?:"[^"]*"|'[^']*'|[^\s"'#[{][^:]*(?::\S[^:]*)*):(?:[ \t]+|$))?/
/** A value in a flow collection, or a string in quotes to pass over. */
const flowValue =
  /"(?:[^"\\]|\\.)*"?|'[^']*'|[^\s"'[\]{},](?<=(?:[[,]|: |["']:) *.)[^[\]{},:]*(?=[,\]}])/g
/** A number in JSON, or a string to pass over. */
const jsonValue = /"(?:[^"\\]|\\.)*"?|-?\d[\d.e+-]*/gi
const decimal = /^[-+]?(?:\.\d+|\d+(?:\.\d*)?)(?:e[-+]?\d+)?$/i
const otherBase = /^0(?:o[0-7]+|x[\da-fA-F]+)$/

/**
 * A value without quotes that YAML clips, rounds or takes for a number, or that JSON rounds.
 *
 *     title: Platform #4      v: 3.10      zip: 01234
 *            ^^^^^^^^^^^         ^^^^           ^^^^^
 *
 * It reads lines, and asks no YAML parser: linting is synchronous, and must not load one.
 */
export function* metaValue(context: Context): Iterable<Finding> {
  const {source, extensions} = context
  // A search for a fence is quicker than a walk over the tree. An extension may spell a Meta otherwise.
  if (!source || (extensions.length === 0 && !source.includes('~~~'))) return
  for (const {format, position, value} of context.all('Meta')) {
    if (!position) continue
    const lines = value.split('\n').map((_, index) => position.start.line + index)
    // TOML's reader refuses what it would have to round.
    if (format === 'yaml') yield* inYaml(lines.slice(0, -1), context)
    if (format === 'json') yield* inJson(lines.slice(0, -1), context)
  }
}

function* inYaml(lines: readonly number[], context: Context): Iterable<Finding> {
  for (const place of plainValuesOf(lines, context)) {
    const change = changeIn(context.slice(place))
    if (change) yield findingOf(place.start, change.meant, change.reason)
  }
}

function* inJson(lines: readonly number[], context: Context): Iterable<Finding> {
  for (const line of lines) {
    for (const {0: typed, index} of context.line(line).matchAll(jsonValue)) {
      const read = String(Number(typed))
      if (!/^-?\d{16,}$/.test(typed) || read === typed) continue
      const reason = `JSON reads ${quote(typed)} as the number ${read}`
      yield findingOf(context.lines.start(line) + index, typed, reason)
    }
  }
}

function findingOf(start: number, meant: string, reason: string): Finding {
  const place = {start, end: start + meant.length}
  const quoted = JSON.stringify(meant)
  return {
    place,
    reason,
    note: `Type ${quoteWhole(quoted)} to keep it as it is written.`,
    ...offer({edits: [replace(place, quoted)], makes: []}, false, 'Put the value in quotes')
  }
}

/** What YAML does to a value, given with the comment that may follow it. */
function changeIn(typed: string): {meant: string; reason: string} | undefined {
  // A remark has a space after its sign and is more than a number, or is set off by two spaces.
  const meant = typed.replace(/(?:^|[ \t])#(?! \d+$)(?:[ \t#].*|$)|[ \t]{2}#.*/s, '').trimEnd()
  const kept = meant.replace(/(?:^|[ \t])#.*/s, '').trimEnd()
  if (kept !== meant) {
    const rest = kept ? `only ${quote(kept)} is kept` : 'the value is empty'
    return {
      meant,
      reason: `In YAML ${quote(meant.slice(kept.length).trim())} is a comment, so ${rest}`
    }
  }
  if (!decimal.test(meant) && !otherBase.test(meant)) return undefined
  const read = String(Number(meant))
  return read === meant || isSameNumber(meant)
    ? undefined
    : {meant, reason: `YAML reads ${quote(meant)} as the number ${read}`}
}

/** Spellings that are surely meant as numbers, and lose nothing that matters. */
function isSameNumber(typed: string): boolean {
  return /^-?(?:0?\.0*[1-9]\d{0,12}|0\.0|\d(?:\.\d{1,12})?e[-+]?\d{1,2})$/i.test(typed)
}

function* plainValuesOf(lines: readonly number[], context: Context): Iterable<Range> {
  /** Lines that are indented further belong to a string that began above. */
  let stringIndent = Infinity
  for (const index of lines) {
    const line = context.line(index)
    const indent = line.search(/[^ ]|$/)
    if (indent > stringIndent || indent === line.length) continue
    const [before = '', margin = '', key] = lead.exec(line) ?? []
    const value = line.slice(before.length)
    const start = context.lines.start(index) + before.length
    stringIndent = Infinity
    if (!key && !margin.includes('-')) continue

    if (/^(?:[!&]\S+ +)*["'|>]/.test(value)) {
      stringIndent = key ? margin.length : margin.lastIndexOf('-')
    } else if (/^[[{]/.test(value)) {
      for (const {0: item, index: at} of value.matchAll(flowValue)) {
        if (!/^["']/.test(item)) yield {start: start + at, end: start + at + item.trimEnd().length}
      }
    } else if (
      /^[^!&*]/.test(value) &&
      !(value.startsWith('#') && holdsMore(index, margin, context))
    ) {
      yield {start, end: start + value.length}
    }
  }
}

/** Whether a key's value is on the lines below it. */
function holdsMore(index: number, margin: string, context: Context): boolean {
  const next = context.line(index + 1)
  return (
    next.search(/[^ ]/) > margin.length || (!margin.includes('-') && next.startsWith(`${margin}- `))
  )
}
