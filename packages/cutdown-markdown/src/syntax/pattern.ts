import type {Nodes, RootContent} from 'mdast'
import type {Extension as MdastExtension} from 'mdast-util-from-markdown'
import {markdownLineEnding} from 'micromark-util-character'
import type {
  Code,
  Construct,
  Effects,
  State,
  Token,
  TokenizeContext,
  TokenType
} from 'micromark-util-types'
import type {Marker} from '../nodes.ts'
import type {Reading, Syntax} from '../reading.ts'

declare module 'micromark-util-types' {
  interface TokenTypeMap {
    cutdownMatch: 'cutdownMatch'
    cutdownMatchData: 'cutdownMatchData'
  }

  interface Token {
    _makeNode?: (typed: string) => RootContent
  }
}

export type Groups = Partial<Record<string, string>>

/** What was found at some place in the source. */
export interface Match {
  end: number
  groups: Groups
  /** The offsets of the part that is read as inline Markdown, and becomes the node's children. */
  content?: [start: number, end: number] | undefined
}

/** A piece of syntax that is told by looking at the source. */
export interface Rule {
  /** The characters that it can start with. */
  first: string
  /**
   * A sticky pattern, whose group `content` needs the flag `d`; several, which are tried in order; or
   * a function that does their job.
   */
  find: RegExp | RegExp[] | ((start: number) => Match | undefined)
  /** `typed` is the match without the marks of the containers that it stands in. */
  node(groups: Groups, typed: string): RootContent
}

const virtualSpace = -1

/** Syntax in running text. */
export function inlineRule(reading: Reading, rule: Rule): Syntax {
  const construct: Construct = {
    tokenize(effects, ok, nok) {
      const match = findMatch(reading, rule, this.now().offset)
      return match ? consumeMatch(this, effects, rule, match, ok, nok) : nok
    }
  }
  return {micromark: {text: byFirstCharacter(rule.first, construct)}, mdast: matchToNode}
}

/** Syntax that fills one or more lines. It ends a paragraph above it, unless it is told not to. */
export function blockRule(reading: Reading, rule: Rule & {interrupts?: boolean}): Syntax {
  const construct: Construct = {
    concrete: true,
    tokenize(effects, ok, nok) {
      const match = findMatch(reading, rule, this.now().offset)
      if (!match || !/^[\r\n]?$/.test(reading.source.charAt(match.end))) return nok
      if (this.interrupt) return rule.interrupts === false ? nok : ok
      return consumeMatch(this, effects, rule, match, ok, nok)
    }
  }
  return {micromark: {flow: byFirstCharacter(rule.first, construct)}, mdast: matchToNode}
}

/** The `node` of a rule whose dialect finishes the job in its transform. */
export function marker(kind: string): (groups: Groups) => Marker {
  return (groups) => ({type: 'marker', kind, groups, children: []})
}

export function byFirstCharacter(
  characters: string,
  construct: Construct
): Record<number, Construct> {
  return Object.fromEntries(Array.from(characters, (first) => [first.charCodeAt(0), construct]))
}

export function matchAt(pattern: RegExp, source: string, start: number): Match | undefined {
  pattern.lastIndex = start
  const result = pattern.exec(source)
  if (!result) return undefined
  return {
    end: pattern.lastIndex,
    groups: {...result.groups},
    content: result.indices?.groups?.content
  }
}

/** The offset after the spaces and tabs at `start`. */
export function skipSpaces(source: string, start: number): number {
  return matchAt(/[ \t]*/y, source, start)?.end ?? start
}

export function findMatch({source}: Reading, {find}: Rule, start: number): Match | undefined {
  if (typeof find === 'function') return find(start)
  for (const pattern of [find].flat()) {
    const match = matchAt(pattern, source, start)
    if (match) return match
  }
  return undefined
}

/** Make tokens of a match, which fails if it reaches beyond its cell, paragraph or container. */
export function consumeMatch(
  context: TokenizeContext,
  effects: Effects,
  rule: Rule,
  match: Match,
  ok: State,
  nok: State,
  isContainer = false
): State {
  const [contentStart, contentEnd] = match.content ?? [match.end, match.end]
  let previous: Token | undefined

  /** One token for each line up to `end`, as micromark needs to map text back to the source. */
  function lines(type: TokenType, end: number, next: State): State {
    const isDone = (code: Code): boolean => context.now().offset >= end && code !== virtualSpace
    const start: State = (code) => {
      if (isDone(code)) return next(code)
      if (code === null) return nok(code)
      const token = effects.enter(type)
      if (type === 'chunkText') {
        Object.assign(token, {contentType: 'text', previous})
        if (previous) previous.next = token
        previous = token
      }
      return inside(code)
    }
    const inside: State = (code) => {
      if (code === null || isDone(code)) {
        effects.exit(type)
        return start(code)
      }
      effects.consume(code)
      if (!markdownLineEnding(code)) return inside
      effects.exit(type)
      return start
    }
    return start
  }

  const finish: State = (code) => {
    if (!isContainer) effects.exit('cutdownMatch')
    return ok(code)
  }
  const after = lines('cutdownMatchData', match.end, finish)
  const before = lines('cutdownMatchData', contentStart, lines('chunkText', contentEnd, after))
  return (code) => {
    effects.enter('cutdownMatch', {
      _container: isContainer,
      _makeNode: (typed) => rule.node(match.groups, typed)
    })
    return before(code)
  }
}

export const matchToNode: MdastExtension = {
  canContainEols: ['marker', 'styled'],
  enter: {
    cutdownMatch(token) {
      const node: Nodes | undefined = token._makeNode?.(
        token._container ? '' : this.sliceSerialize(token)
      )
      if (node) this.enter(node, token)
    }
  },
  exit: {
    cutdownMatch(token) {
      const node = this.stack.at(-1)
      // The line endings between the blocks of a container would part them from their neighbours.
      if (token._container && node?.type === 'marker')
        node.children = node.children.filter((child) => !isLineEndings(child))
      this.exit(token)
    }
  }
}

function isLineEndings(node: RootContent): boolean {
  return node.type === 'text' && /^[\r\n]+$/.test(node.value)
}
