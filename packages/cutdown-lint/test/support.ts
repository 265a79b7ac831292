import {fromCutdown} from 'cutdown-parse'
import {VFile} from 'vfile'
import {lintTree} from '../src/internal.ts'

/** The linter's messages for a source, without the parser's. */
export function messagesOf(source: string, options: object = {}): VFile['messages'] {
  const file = new VFile(source)
  lintTree(fromCutdown(source, options), file, options)
  return file.messages
}

/** Each finding as its rule and the text that it points at. */
export function findingsOf(source: string, options?: object): string[] {
  return messagesOf(source, options).map(({ruleId, place}) => {
    if (!place || !('start' in place)) throw new Error(`${ruleId} has no range`)
    return `${ruleId}: ${source.slice(place.start.offset, place.end.offset)}`
  })
}
