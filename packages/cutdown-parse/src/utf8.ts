import {LineTable, refusal} from 'cutdown-tokenizer/internal'
import type {Point} from 'unist'
import type {VFileMessage} from 'vfile-message'

/** Whether bytes start with UTF-8's byte order mark. */
export function hasByteOrderMark(bytes: Uint8Array): boolean {
  return bytes[0] === 0xef && bytes[1] === 0xbb && bytes[2] === 0xbf
}

/** Decode UTF-8 as vfile does, but throw a fatal message at the first bytes that are invalid. */
export function decodeUtf8(bytes: Uint8Array): string {
  const text = new TextDecoder().decode(bytes)
  const encoder = new TextEncoder()
  let byte = hasByteOrderMark(bytes) ? 3 : 0

  // The decoder leaves U+FFFD for what it cannot read, but an author may have typed one too.
  for (let from = 0, index; (index = text.indexOf('\uFFFD', from)) >= 0; from = index + 1) {
    byte += encoder.encode(text.slice(from, index)).length
    if (bytes[byte] !== 0xef || bytes[byte + 1] !== 0xbf || bytes[byte + 2] !== 0xbd) {
      throw invalidByte(bytes[byte]!, new LineTable(text).point(index))
    }
    byte += 3
  }
  // Only one mark is skipped, so where a second follows, the first has to stay for that.
  return text.startsWith('\uFEFF') ? `\uFEFF${text}` : text
}

/** The message to throw for a byte that starts no character. */
export function invalidByte(byte: number, place: Point): VFileMessage {
  const hex = byte.toString(16).toUpperCase()
  const reason = `The byte 0x${hex} is not valid UTF-8 here: save the file as UTF-8`
  return refusal('invalid-encoding', reason, place)
}
