import type {Point, Position} from 'unist'
import type {VFile} from 'vfile'

type Message = VFile['messages'][number]

/** What a message says. */
export interface Report {
  /** The `ruleId`. */
  code: string
  /** A sentence that says what is wrong. */
  reason: string
  /** A sentence that says what was done about it, or what to type instead. */
  note: string
  place: Position | Point | undefined
  /** Whether it is an error. Nothing is thrown either way. */
  fatal?: boolean | null | undefined
}

/** A message costs far more than the few characters that cause it, and nobody reads this many. */
const messageLimit = 1000

/** Kept by list and not by file, so that a file whose messages were replaced starts afresh. */
const floods = new WeakMap<Message[], {summary: Message; count: number}>()

/** Add a message to a file, if there is one. Past the limit it is only counted, and not returned. */
export function report(file: VFile | null | undefined, details: Report): Message | undefined {
  if (!file) return undefined
  if (file.messages.length < messageLimit) return addMessage(file, details)

  let flood = floods.get(file.messages)
  if (!flood) {
    const note = `A file keeps its first ${messageLimit} messages. Mend those to see the rest.`
    const summary = addMessage(file, {...details, code: 'too-many-messages', note})
    floods.set(file.messages, (flood = {summary, count: 0}))
  }
  const {summary} = flood
  flood.count++
  summary.message = summary.reason =
    flood.count === 1 ? 'There is 1 more message' : `There are ${flood.count} more messages`
  if (details.fatal) summary.fatal = true
  return undefined
}

function addMessage(file: VFile, {code, reason, note, place, fatal}: Report): Message {
  const message = file.message(reason, {place, ruleId: code, source: 'cutdown'})
  message.note = note
  if (fatal) message.fatal = true
  return message
}
