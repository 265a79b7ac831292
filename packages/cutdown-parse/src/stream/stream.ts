import type {Document} from 'cutdown-ast'
import {setOrigin} from 'cutdown-ast/internal'
import {checkLength} from 'cutdown-tokenizer/internal'
import type {FromCutdownOptions} from '../options.ts'
import {reportingRefusal} from '../parse.ts'
import {ChunkDecoder} from './decoder.ts'
import {IncrementalParser, parseWithoutTree} from './parser.ts'

/**
 * A parser for text that arrives in chunks.
 *
 * Its trees share their finished nodes, so treat them as read-only. Each method throws a fatal
 * `VFileMessage` once the text has passed a limit or is not UTF-8.
 */
export interface CutdownStream {
  /** Add text or UTF-8 bytes. A chunk may end anywhere. */
  write(chunk: string | Uint8Array): void
  /** The tree that `fromCutdown` gives for the text so far. */
  tree(): Document
  /** A tree to show while more is coming: open spans are closed, and half markers held back. */
  preview(): Document
  /** Finish the text, and give its tree. The messages go to `options.file`. */
  end(): Document
}

/** Start parsing a text that arrives in chunks. It takes the options of `fromCutdown`. */
export function createStream(options?: FromCutdownOptions | null): CutdownStream {
  return streamWith(options ?? {}, defaultStride)
}

/** Settling has a fixed cost, about that of parsing this many characters again. */
const defaultStride = 256

/** A stream that settles what it can whenever `stride` characters are unsettled. */
export function streamWith(options: FromCutdownOptions, stride: number): CutdownStream {
  const decoder = new ChunkDecoder()
  const parser = new IncrementalParser(options, stride)
  let tree: Document | undefined
  let preview: Document | undefined
  let hasEnded = false
  let failure: {error: unknown} | undefined

  /** After a refusal the text is incomplete for good, so every later call fails in the same way. */
  function attempt<Result>(run: () => Result): Result {
    if (failure) throw failure.error
    try {
      return reportingRefusal(options.file, run)
    } catch (error) {
      failure = {error}
      throw error
    }
  }

  function currentTree(): Document {
    return attempt(() => {
      if (tree) return tree
      tree = parser.tree()
      setOrigin(tree, {source: parser.source, strippedByteOrderMark: decoder.strippedByteOrderMark})
      return tree
    })
  }

  return {
    write(chunk) {
      if (hasEnded) throw new Error('Cannot write to a stream that has ended')
      if (typeof chunk !== 'string' && !ArrayBuffer.isView(chunk)) {
        throw new TypeError('Expected a chunk of Cutdown as a string or as bytes')
      }
      attempt(() => {
        const text = decoder.decode(chunk, parser.source)
        checkLength(parser.source + text, options.maxLength)
        parser.append(text)
        if (text !== '') tree = preview = undefined
      })
    },

    tree: currentTree,

    preview: () => (hasEnded ? currentTree() : attempt(() => (preview ??= parser.preview()))),

    end() {
      attempt(() => decoder.expectWholeCharacters(parser.source))
      const final = currentTree()
      // Messages come and go as text is added, so they are taken from one pass over all of it.
      if (!hasEnded && options.file) parseWithoutTree(parser.source, options)
      hasEnded = true
      return final
    }
  }
}
