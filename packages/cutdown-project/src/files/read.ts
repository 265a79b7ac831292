import {constants} from 'node:buffer'
import {readFileSync} from 'node:fs'
import {FileError} from '../errors.ts'
import {decode, type Decoded} from './encoding.ts'

/**
 * Read a file and decode it.
 *
 * @throws A `FileError` if it cannot be read, or what `decode` throws.
 */
export async function readDocument(path: string, encoding?: string | null): Promise<Decoded> {
  let bytes: Buffer
  try {
    bytes = readFileSync(path)
    checkSize(bytes.length)
  } catch (cause) {
    throw new FileError('cannot-read', 'Cannot read the file', {cause})
  }
  return decode(bytes, encoding)
}

/** @throws If this many bytes cannot be decoded. */
export function checkSize(size: number): void {
  if (size > constants.MAX_STRING_LENGTH) throw new Error('it is longer than a string can be')
}

/**
 * Read a configuration or an ignore file. `encoding` is that of the project's documents, and serves
 * only if the file is not in Unicode.
 */
export async function readSettingsFile(path: string, encoding?: string | null): Promise<Decoded> {
  const bytes = readFileSync(path)
  try {
    return await decode(bytes)
  } catch (error) {
    if (encoding) return decode(bytes, encoding)
    // Bytes that cannot be read do no harm in a comment.
    const rest = Buffer.from(bytes.toString('latin1').replace(/^#.*/gm, '#'), 'latin1')
    const decoded = bytes.includes(0) ? undefined : await decode(rest).catch(() => undefined)
    if (decoded) return decoded
    const {line} = error as {line: number}
    throw new Error(`Line ${line}`, {cause: error})
  }
}
