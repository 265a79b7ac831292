import {blankLine} from 'micromark-core-commonmark'
import {factorySpace} from 'micromark-factory-space'
import type {Construct, State} from 'micromark-util-types'
import type {Reading, Syntax} from '../reading.ts'
import {byFirstCharacter, consumeMatch, findMatch, matchToNode, type Rule} from './pattern.ts'

declare module 'micromark-util-types' {
  interface ContainerState {
    /** How far the first line of an indented block is itself indented. */
    cutdownIndent?: number
  }
}

const tabSize = 4
/** Python-Markdown wants four spaces, but what is indented by two is meant as the body too. */
const leastIndent = 2

/** A block that holds the rest of its first line, and the indented lines below that. */
export function indentedRule(reading: Reading, rule: Rule): Syntax {
  const construct: Construct = {
    tokenize(effects, ok, nok) {
      const match = findMatch(reading, rule, this.now().offset)
      if (!match) return nok
      const [, last] = this.events.at(-1) ?? []
      const indent = last?.type === 'linePrefix' ? this.sliceSerialize(last, true).length : 0
      if (this.containerState) this.containerState.cutdownIndent = indent
      return consumeMatch(this, effects, rule, match, ok, nok, true)
    },
    continuation: {
      tokenize(effects, ok, nok) {
        const indent = this.containerState?.cutdownIndent ?? 0
        // As an item's indentation, which a list around the block knows to look past.
        const skipIndent = (next: State): State =>
          factorySpace(effects, next, 'listItemIndent', indent + tabSize + 1)
        const before = this.events.length
        const afterIndent: State = (code) => {
          const [, token] = this.events[before] ?? []
          const size = token ? this.sliceSerialize(token, true).length : 0
          return size >= indent + leastIndent ? ok(code) : nok(code)
        }
        return effects.check(blankLine, skipIndent(ok), skipIndent(afterIndent))
      }
    },
    exit: (effects) => void effects.exit('cutdownMatch')
  }
  return {micromark: {document: byFirstCharacter(rule.first, construct)}, mdast: matchToNode}
}
