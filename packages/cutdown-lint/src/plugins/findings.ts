import type {Range} from 'cutdown-tokenizer'
import type {Point} from 'unist'
import type {VFileMessage} from 'vfile-message'
import type {Found} from '../find.ts'
import type {Finding} from '../finding.ts'
import type {Change, Edit} from '../fixes.ts'
import {isRuleName} from '../options.ts'
import type {SourceText} from '../source-text.ts'
import type {RuleNames} from './rule-names.ts'

/** What the messages of plugins' rules say, as a built-in rule would have said it. */
export function findingsOfPlugins(
  messages: readonly VFileMessage[],
  names: RuleNames,
  text: SourceText
): Found[] {
  return messages.flatMap((message) => {
    const {ruleId: rule, source, reason, note = '', suggestions} = message
    const isOurs = source === 'cutdown' && (!rule || isRuleName(rule) || !names.has(rule))
    if (!rule || isOurs) return []

    const place = rangeOf(message, text)
    const finding: Finding = {
      place,
      reason,
      note,
      fix: changeOf(message.fix, place, text),
      suggestions: (Array.isArray(suggestions) ? suggestions : []).flatMap((suggestion) => {
        const change = changeOf(suggestion.edits, place, text)
        return change ? [{description: suggestion.description, change}] : []
      })
    }
    return [{rule, finding, message}]
  })
}

function rangeOf({place}: VFileMessage, {lines, source}: SourceText): Range {
  // A plugin need not give offsets.
  const offsetOf = ({line, column, offset}: Point): number =>
    offset ??
    (line >= 1 && line <= lines.count ? lines.start(line - 1) + column - 1 : source.length)
  if (!place) return {start: 0, end: 0}
  const {start, end} = 'start' in place ? place : {start: place, end: place}
  return {start: offsetOf(start), end: offsetOf(end)}
}

/** A plugin states no effect, so its edits may alter what its message points at, and no more. */
function changeOf(given: unknown, place: Range, {source}: SourceText): Change | undefined {
  if (!Array.isArray(given) || !given.every(isEdit)) return undefined
  const edits = given.toSorted((a, b) => a.start - b.start || a.end - b.end)
  const isSound =
    edits.every(({start, end}, index) => start >= (edits[index - 1]?.end ?? 0) && end >= start) &&
    edits.every(({end}) => end <= source.length) &&
    edits.some(({start, end, text}) => source.slice(start, end) !== text)
  const scope = place.end > 0 ? place : undefined
  return isSound ? {edits, makes: undefined, scope, mayHide: true} : undefined
}

function isEdit(value: unknown): value is Edit {
  const {start, end, text} = (value ?? {}) as Partial<Edit>
  return Number.isInteger(start) && Number.isInteger(end) && typeof text === 'string'
}
