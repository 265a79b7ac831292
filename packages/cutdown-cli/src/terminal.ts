import {explain, UsageError} from './errors.ts'
import {stderr, stdout, type StandardStream} from './standard-streams.ts'

/* eslint-disable no-control-regex -- `\p{Cc}` would slow the command's start */
/** Controls, which can command a terminal, and the marks that reorder or break its lines. */
const unprintable = /[\0-\x1F\x7F-\x9F\u2028-\u202E\u2066-\u2069]/g
/** The same in a whole document, which keeps its tabs, line endings and direction marks. */
const commanding = /(?![\t\n]|\r\n)[\0-\x1F\x7F-\x9F]/g
/* eslint-enable no-control-regex */

/** One line that is safe to show, of the same length. */
export function printable(text: string): string {
  return text.replace(unprintable, (character) => (character === '\t' ? ' ' : '\uFFFD'))
}

/** JSON in which those characters are escapes, also where JSON does not ask for it. */
export function printableJson(value: unknown): string {
  const escape = (character: string): string =>
    `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`
  return JSON.stringify(value).replace(unprintable, escape)
}

/** A document for standard output: exact in a pipe or a file, and harmless on a terminal. */
export function forOutput(text: string): string {
  if (!stdout.isTerminal) return text
  return text.replace(commanding, '\uFFFD') + (text.endsWith('\n') ? '' : '\n')
}

export function hasColor(stream: StandardStream): boolean {
  const {NO_COLOR, FORCE_COLOR, TERM} = process.env
  if (NO_COLOR) return false
  if (FORCE_COLOR !== undefined) return FORCE_COLOR !== '0' && FORCE_COLOR !== 'false'
  return stream.isTerminal && TERM !== 'dumb'
}

/** Write, and wait until it is taken, so that a slow reader does not fill our memory. */
export async function print(text: string | Buffer, stream: StandardStream = stdout): Promise<void> {
  if (text === '' || stream.isClosed) return
  try {
    await stream.write(text)
  } catch (cause) {
    if ((cause as NodeJS.ErrnoException).code === 'EPIPE' || stream !== stdout) return
    throw new UsageError('Cannot write to standard output', {cause})
  }
}

/** Say why the whole run stopped. */
export async function complain(error: unknown): Promise<void> {
  const lines = explain(error).split('\n').map(printable)
  await print(`cutdown: ${lines.join('\n')}\n`, stderr)
}

export function plural(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? '' : 's'}`
}
