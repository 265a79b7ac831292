import {FileError} from '../errors.ts'

/** Indentation makes the output grow with depth times size, which no limit of the parser bounds. */
const maxOutput = 128 * 1024 * 1024
/** Small strings cost more than their text, so they are joined as they come. */
const piecesPerChunk = 4096

/** Collects the text of a format that indents each node. */
export class IndentedText {
  readonly #chunks: string[] = []
  #pieces: string[] = []
  #length = 0

  /** @throws A `FileError` if the text grows past the limit. */
  add(piece: string): void {
    if ((this.#length += piece.length) > maxOutput) {
      const reason = `The output would be longer than the limit of ${maxOutput} UTF-16 units`
      throw new FileError('max-output', reason, {note: '`--to json` is much shorter.'})
    }
    if (this.#pieces.push(piece) < piecesPerChunk) return
    this.#chunks.push(this.#pieces.join(''))
    this.#pieces = []
  }

  toString(): string {
    return this.#chunks.concat(this.#pieces).join('')
  }
}
