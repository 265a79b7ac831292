import {LineTable} from 'cutdown-tokenizer/internal'
import {decodeUtf8, invalidByte} from '../utf8.ts'

const byteOrderMark = '\uFEFF'

/** Turns chunks into the text that `fromCutdown` would make of them all. */
export class ChunkDecoder {
  /** Whether the text began as bytes with a byte order mark, which is left out of it. */
  strippedByteOrderMark = false
  readonly #decoder = new TextDecoder('utf-8', {fatal: true, ignoreBOM: true})
  /** The first bytes of a character whose last have not come. */
  #waiting: Uint8Array = new Uint8Array()

  /** The text that a chunk adds to the text `before` it. */
  decode(chunk: string | Uint8Array, before: string): string {
    if (typeof chunk === 'string' && chunk !== '') this.expectWholeCharacters(before)
    let text = typeof chunk === 'string' ? chunk : this.#decodeBytes(chunk, before)
    if (before !== '') return text

    if (
      typeof chunk !== 'string' &&
      !this.strippedByteOrderMark &&
      text.startsWith(byteOrderMark)
    ) {
      this.strippedByteOrderMark = true
      text = text.slice(1)
    }
    if (!this.strippedByteOrderMark || !text.startsWith(byteOrderMark)) return text
    // Only one mark is skipped, so where a second follows, the first has to stay for that.
    this.strippedByteOrderMark = false
    return byteOrderMark + text
  }

  /** Throw if the bytes so far stop in the middle of a character. */
  expectWholeCharacters(text: string): void {
    const byte = this.#waiting[0]
    if (byte !== undefined) throw invalidByte(byte, new LineTable(text).point(text.length))
  }

  #decodeBytes(chunk: Uint8Array, before: string): string {
    const bytes = concatenate(this.#waiting, chunk)
    const end = endOfWholeCharacters(bytes)
    this.#waiting = bytes.slice(end)
    try {
      return this.#decoder.decode(bytes.subarray(0, end))
    } catch (error) {
      // This throws a message that says which byte it is, and where in the whole text.
      decodeUtf8(concatenate(new TextEncoder().encode(before), bytes))
      throw error
    }
  }
}

function concatenate(first: Uint8Array, second: Uint8Array): Uint8Array {
  const bytes = new Uint8Array(first.length + second.length)
  bytes.set(first)
  bytes.set(second, first.length)
  return bytes
}

/** A character's first byte starts with as many set bits as it has bytes, and the others with one. */
function endOfWholeCharacters(bytes: Uint8Array): number {
  for (let index = bytes.length - 1; index >= Math.max(bytes.length - 3, 0); index--) {
    const size = Math.clz32(~bytes[index]! << 24)
    if (size !== 1) return index + size > bytes.length ? index : bytes.length
  }
  return bytes.length
}
