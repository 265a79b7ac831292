import {relative} from 'node:path'
import type {VFile} from 'vfile'

type Message = VFile['messages'][number]

/** Log the messages that let the build go on, and return one error for those that do not. */
export function settleMessages(
  file: VFile,
  thrown: unknown,
  strict: boolean,
  warn: (text: string) => void
): Error | undefined {
  const failures: string[] = []
  const messages = file.messages.toSorted(
    (a, b) => (a.line ?? 0) - (b.line ?? 0) || (a.column ?? 0) - (b.column ?? 0)
  )
  for (const message of messages) {
    // `fatal` is undefined on a mere notice, which `strict` lets pass.
    const fails = message.fatal === true || (strict && message.fatal === false)
    if (fails) failures.push(describe(file, message))
    else warn(describe(file, message))
  }

  if (thrown && !messages.some((message) => message === thrown)) {
    return new Error([...failures, `${nameOf(file)}: ${reasonOf(thrown)}`].join('\n'), {
      cause: thrown
    })
  }
  return failures.length > 0 ? new Error(failures.join('\n')) : undefined
}

/** What was thrown, as text. */
export function reasonOf(thrown: unknown): string {
  return thrown instanceof Error ? thrown.message : String(thrown)
}

/** Starts with `path:line:column`, which terminals and editors make a link of. */
function describe(file: VFile, {line, column, reason, ruleId, note}: Message): string {
  const place = line ? `:${line}:${column ?? 1}` : ''
  const summary = printable(`${place}: ${reason}${ruleId ? ` [${ruleId}]` : ''}`)
  return nameOf(file) + summary + (note ? `\n  ${printable(note)}` : '')
}

function nameOf(file: VFile): string {
  return printable(relative(process.cwd(), file.path))
}

/** A message may quote the document, whose control characters must not reach the terminal. */
function printable(text: string): string {
  return text.replace(/[\p{Cc}\p{Bidi_Control}]/gu, (character) =>
    /\s/.test(character) ? ' ' : '\uFFFD'
  )
}
