import {fstatSync, writeFileSync} from 'node:fs'
import {explain, UsageError} from './errors.ts'

/** Controls, which can command a terminal, and the marks that reorder or break its lines. */
const unprintable = /[\p{Cc}\u2028-\u202E\u2066-\u2069]/gu
/** The same in a whole document, which keeps its tabs, line endings and direction marks. */
const commanding = /(?![\t\n]|\r\n)\p{Cc}/gu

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
  if (!process.stdout.isTTY) return text
  return text.replace(commanding, '\uFFFD') + (text.endsWith('\n') ? '' : '\n')
}

export function hasColor(stream: NodeJS.WriteStream): boolean {
  const {NO_COLOR, FORCE_COLOR, TERM} = process.env
  if (NO_COLOR) return false
  if (FORCE_COLOR !== undefined) return FORCE_COLOR !== '0' && FORCE_COLOR !== 'false'
  return Boolean(stream.isTTY) && TERM !== 'dumb'
}

const closed = new Set<NodeJS.WriteStream>()

/** Whether the reader has gone, as `head` does. */
export function isClosed(stream: NodeJS.WriteStream): boolean {
  return closed.has(stream)
}

/** Write, and wait until it is taken, so that a slow reader does not fill our memory. */
export async function print(
  text: string | Buffer,
  stream: NodeJS.WriteStream = process.stdout
): Promise<void> {
  if (text === '' || closed.has(stream)) return
  try {
    await writeAll(text, stream)
  } catch (cause) {
    closed.add(stream)
    if ((cause as NodeJS.ErrnoException).code === 'EPIPE' || stream !== process.stdout) return
    throw new UsageError('Cannot write to standard output', {cause})
  }
}

async function writeAll(text: string | Buffer, stream: NodeJS.WriteStream): Promise<void> {
  const descriptor = stream === process.stdout ? 1 : 2
  // Node's stream for a file takes a partial write, as on a full disk, for a whole one.
  if (fstatSync(descriptor, {bigint: true}).isFile()) return writeFileSync(descriptor, text)
  // The callback gets each error. With no listener, it would also be thrown.
  if (!stream.listeners('error').includes(ignore)) stream.on('error', ignore)
  return new Promise((resolve, reject) => {
    stream.write(text, (error) => (error ? reject(error) : resolve()))
  })
}

function ignore(): void {}

/** Say why the whole run stopped. */
export async function complain(error: unknown): Promise<void> {
  const lines = explain(error).split('\n').map(printable)
  await print(`cutdown: ${lines.join('\n')}\n`, process.stderr)
}

export function plural(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? '' : 's'}`
}
