import {report} from 'cutdown-ast/internal'
import {constants, isAscii, isUtf8} from 'node:buffer'
import {readFileSync} from 'node:fs'
import {VFile} from 'vfile'
import {FileError} from '../errors.ts'
import {decode, type Decoded} from './encoding.ts'
import type {Input} from './find.ts'
import {statOfStandardInput} from './paths.ts'

export interface Source extends Decoded {
  file: VFile
}

/** Read an input and decode it. */
export async function read(input: Input, encoding: string | undefined): Promise<Source> {
  if (input.refusal) throw input.refusal
  let bytes: Buffer
  try {
    bytes = input.path === undefined ? await readStandardInput() : readFileSync(input.path)
    checkSize(bytes.length)
  } catch (cause) {
    throw new FileError('cannot-read', 'Cannot read the file', {cause})
  }

  const decoded = await decode(bytes, encoding)
  const file = fileOf(input, decoded.text)
  if (encoding && !isAscii(bytes) && isUtf8(bytes) && !String(bytes).endsWith(decoded.text)) {
    report(file, {
      code: 'doubtful-encoding',
      reason: `The file was read as ${encoding}, but it looks like UTF-8`,
      note: 'If its letters come out wrong, read it without `--encoding`.',
      place: undefined
    })
  }
  return {...decoded, file}
}

/** A fresh file for an input, with this text. */
export function fileOf({path, name}: Input, value: string): VFile {
  return new VFile(path === undefined ? {value} : {path: name, value})
}

async function readStandardInput(): Promise<Buffer> {
  // As a stream, a folder would read as empty.
  if (statOfStandardInput().isDirectory()) return readFileSync(0)
  const chunks: Buffer[] = []
  let size = 0
  for await (const chunk of process.stdin as AsyncIterable<Buffer>) {
    checkSize((size += chunk.length))
    chunks.push(chunk)
  }
  return Buffer.concat(chunks)
}

function checkSize(size: number): void {
  if (size > constants.MAX_STRING_LENGTH) throw new Error('it is longer than a string can be')
}
