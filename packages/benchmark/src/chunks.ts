import {fromCutdown} from 'cutdown'
import {createStream} from 'cutdown/stream'
import {readFileSync} from 'node:fs'
import {timeOf} from './clock.ts'
import type {Figures} from './table.ts'

// Its types would add its own nodes to mdast's in the whole workspace, so they are kept out.
const peer: string = '@incremark/core'
const {createIncremarkParser} = (await import(peer)) as {
  createIncremarkParser: () => {append(chunk: string): {ast: unknown}}
}

export type Reader = 'incremark' | 'preview' | 'tree'

const chunkLength = 20
const rounds = 3

/** Each starts a text, and returns what takes a chunk and gives the tree so far. */
const readers: Record<Reader, () => (chunk: string) => unknown> = {
  tree: () => ours('tree'),
  preview: () => ours('preview'),
  incremark() {
    const parser = createIncremarkParser()
    return (chunk) => parser.append(chunk).ast
  }
}

function ours(method: 'preview' | 'tree'): (chunk: string) => unknown {
  const stream = createStream()
  return (chunk) => {
    stream.write(chunk)
    return stream[method]()
  }
}

/**
 * For each reader, the mean microseconds of a chunk in its best pass over its file. `whole` is the
 * best time of one parse of the file that `tree` reads.
 */
export function timeChunks(paths: Partial<Record<Reader, string>>): Figures {
  const best: Record<string, number> = {}
  const time = (key: string, count: number, work: () => unknown): void => {
    best[key] = Math.min(best[key] ?? Infinity, (1000 * timeOf(work)) / count)
  }

  for (let round = 0; round < rounds; round++) {
    for (const [name, path] of Object.entries(paths)) {
      const text = readFileSync(path, 'utf8')
      const read = readers[name as Reader]()
      time(name, text.length / chunkLength, () => {
        for (let at = 0; at < text.length; at += chunkLength) read(text.slice(at, at + chunkLength))
      })
      if (name !== 'tree') continue
      for (let run = 0; run < 10; run++) time('whole', 1, () => fromCutdown(text))
    }
  }
  return best
}
