import {report} from 'cutdown-ast/internal'
import {checkSize, decode, type Decoded} from 'cutdown-project'
import {isAscii, isUtf8} from 'node:buffer'
import {readFileSync} from 'node:fs'
import {VFile} from 'vfile'
import {VFileMessage} from 'vfile-message'
import {FileError} from '../errors.ts'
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

  const decoded = await decode(bytes, encoding).catch(adviseFlag)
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

function adviseFlag(error: unknown): never {
  if (error instanceof VFileMessage) {
    const name = /looks like (\S+)/.exec(error.reason)?.[1]?.toLowerCase() ?? 'windows-1252'
    error.reason += error.reason.endsWith('damaged')
      ? ', and `--encoding` does not apply'
      : `, or name its encoding, as in \`--encoding ${name}\``
  }
  throw error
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
