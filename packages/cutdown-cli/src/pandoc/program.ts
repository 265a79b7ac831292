import {spawn} from 'node:child_process'
import {once} from 'node:events'
import {buffer, text} from 'node:stream/consumers'
import {UsageError} from '../errors.ts'

export interface Outcome {
  hasSucceeded: boolean
  output: Buffer
  diagnostics: string
}

/** Run a program from the PATH, with no shell. The result is absent if there is no such program. */
export async function runProgram(
  name: string,
  args: readonly string[],
  input: string = ''
): Promise<Outcome | undefined> {
  const child = spawn(name, args, {windowsHide: true})
  // A program that fails early stops reading, and then says why by itself.
  child.stdin.on('error', () => {}).end(input)
  try {
    const [output, diagnostics, [status, signal]] = await Promise.all([
      buffer(child.stdout),
      text(child.stderr),
      once(child, 'close') as Promise<[number | null, string | null]>
    ])
    const ending = signal ? `\nIt was ended by ${signal}.` : ''
    return {hasSucceeded: status === 0, output, diagnostics: diagnostics + ending}
  } catch (cause) {
    if ((cause as NodeJS.ErrnoException).code === 'ENOENT') return undefined
    throw new UsageError(`Cannot run \`${name}\``, {cause})
  }
}
