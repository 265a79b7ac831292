import type {Text} from 'cutdown-ast'
import type * as Md from 'mdast'
import {placed} from '../nodes.ts'
import {meetWithoutSpace} from '../scripts.ts'
import type {Source} from './source.ts'

/**
 * A Text, with its line breaks. Plugins find a word by counting from the start of its node, so a
 * new node starts after each thing that only the source has, such as an escape or indentation.
 */
export function text(node: Text, source: Source | undefined): Md.Text[] {
  if (!node.value) return []
  const trace = source?.trace(node)
  const value = withSoftBreaks(node.value, trace?.lineBreaks ?? node.data?.lineBreaks ?? [])
  if (!trace) return [placed({type: 'text', value}, node)]

  return trace.stretches.map(({index, position}, count, stretches) => ({
    type: 'text',
    value: value.slice(index, stretches[count + 1]?.index),
    position
  }))
}

/** A soft break reads as a space, so it only ever takes the place of one. */
function withSoftBreaks(value: string, lineBreaks: readonly number[]): string {
  let result = ''
  let done = 0
  for (const index of lineBreaks) {
    if (index <= done || value[index - 1] !== ' ') continue
    const line = value.slice(done, index - 1)
    if (meetWithoutSpace(line, value.slice(index, index + 2))) continue
    result += `${line}\n`
    done = index
  }
  return result + value.slice(done)
}
