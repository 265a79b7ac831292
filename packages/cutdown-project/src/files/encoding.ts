import {LineTable, refusal} from 'cutdown-tokenizer/internal'
import {isUtf8} from 'node:buffer'
import {FileError, UsageError} from '../errors.ts'
import {guessWideEncoding} from './unmarked.ts'

/** Text, and the way back to bytes of the kind that it came from. */
export interface Decoded {
  /** The name of the encoding. */
  name: string
  /** With no byte order mark. */
  text: string
  /** @throws If the bytes would not read back as the same text. */
  encode: (text: string) => Buffer
}

interface Codec {
  name: string
  /** It keeps a byte order mark, and gives U+FFFD for what it cannot read. */
  decode(bytes: Buffer): string
  encode(text: string): Buffer
}

const mark = '\uFEFF'
const utf8: Codec = {name: 'UTF-8', decode: String, encode: (text) => Buffer.from(text)}

/** The mark of UTF-32LE starts like that of UTF-16LE, so it comes first. */
const marks = Object.entries({
  efbbbf: 'UTF-8',
  fffe0000: 'UTF-32LE',
  '0000feff': 'UTF-32BE',
  fffe: 'UTF-16LE',
  feff: 'UTF-16BE'
})

/**
 * Read bytes by their byte order mark, else in the encoding that was asked for, else as UTF-8.
 *
 * @throws A fatal message at the first bytes that are not valid in that encoding.
 */
export async function decode(bytes: Buffer, asked?: string | null): Promise<Decoded> {
  const start = bytes.toString('hex', 0, 4)
  const marked = marks.find(([hex]) => start.startsWith(hex))?.[1]
  const name = marked ?? asked
  const guess = name ? undefined : guessWideEncoding(bytes)
  if (guess) {
    const reason = `This looks like ${guess} with no byte order mark; save the file as UTF-8`
    throw refusal('invalid-encoding', reason, {line: 1, column: 1, offset: 0})
  }
  const codec = name && name !== utf8.name ? await codecOf(name) : utf8
  const whole = codec.decode(bytes)

  const fault = codec === utf8 && isUtf8(bytes) ? -1 : faultIn(whole, bytes, codec)
  if (fault >= 0) {
    const advice = marked
      ? ', which its byte order mark declares, so the file is damaged'
      : '; save the file as UTF-8'
    const reason = `The bytes here are not valid ${codec.name}${advice}`
    throw refusal('invalid-encoding', reason, new LineTable(whole).point(fault))
  }

  // The parser skips one mark. Where a second follows, which is text, the first stays for that.
  const prefix = whole.startsWith(mark) && whole[1] !== mark ? mark : ''
  return {
    name: codec.name,
    text: whole.slice(prefix.length),
    encode(text) {
      const result = codec.encode(prefix + text)
      if (codec.decode(result) === prefix + text) return result
      throw new FileError('cannot-write', `The new text cannot be written in ${codec.name}`)
    }
  }
}

/** @throws A `UsageError` unless `decode` knows this name. */
export async function checkEncoding(label: string): Promise<void> {
  await codecOf(label)
}

async function codecOf(label: string): Promise<Codec> {
  const {default: iconv} = await import('iconv-lite')
  const name = /^utf-?32/i.test(label) ? label : webNameOf(label)
  // The library also knows `hex` and `base64`, which are no character sets.
  if (!iconv.encodingExists(name) || /^(hex|base64)$/i.test(name)) {
    throw new UsageError(
      `Unknown encoding \`${label}\`; some names are windows-1252, iso-8859-2, shift_jis and gbk`
    )
  }
  return {
    name: label,
    decode: (bytes) => iconv.decode(bytes, name, {stripBOM: false}),
    encode: (text) => iconv.encode(text, name, {addBOM: false})
  }
}

/** Names mean what they do in a browser: files called `latin1` are windows-1252 in practice. */
function webNameOf(label: string): string {
  try {
    return new TextDecoder(label).encoding
  } catch {
    return label
  }
}

/** The index of the first character that stands for unreadable bytes, or -1. */
function faultIn(text: string, bytes: Buffer, codec: Codec): number {
  const replacement = codec.encode('\uFFFD')
  const canBeTyped = /^(utf|gb18030)/i.test(codec.name)
  let from = 0
  let offset = 0
  for (const {index, 0: character} of text.matchAll(/[\uFFFD\p{Cs}]/gu)) {
    offset += codec.encode(text.slice(from, index)).length
    from = index
    const found = bytes.subarray(offset, offset + replacement.length)
    if (character !== '\uFFFD' || !canBeTyped || !found.equals(replacement)) return index
  }
  // Half a unit at the end is dropped with no trace.
  const isCut = /^utf-?(16|32)/i.test(codec.name) && codec.encode(text).length !== bytes.length
  return isCut ? text.length : -1
}
