import type {Node} from 'cutdown-ast'
import {childrenOf} from 'cutdown-ast/internal'

/** Where a new line starts: at an index in a Text's value, or before any other inline node. */
export interface LineBreak {
  index: number
  /** The comment lines that stand between the two lines. */
  comments: readonly string[]
}

/** What the source says about a node beyond the tree. Comments are without their `#`. */
export interface Trivia {
  before: readonly string[]
  after: readonly string[]
  breaks: readonly LineBreak[]
}

export const noTrivia: Trivia = {before: [], after: [], breaks: []}

export const lineEnding: RegExp = /\r\n?|\n/

/** The trivia that an importer or a plugin has left in a node's `data`. */
export function triviaInData({data}: Node): Trivia {
  if (!data?.commentsBefore && !data?.commentsAfter && !data?.lineBreaks) return noTrivia
  return {
    before: toLines(data.commentsBefore),
    after: toLines(data.commentsAfter),
    breaks: data.lineBreaks?.map((index) => ({index, comments: []})) ?? []
  }
}

/** Whether any node of a tree has trivia in its `data`. */
export function hasTriviaInData(node: Node): boolean {
  return triviaInData(node) !== noTrivia || childrenOf(node).some(hasTriviaInData)
}

/** A line ending in a comment must not let the rest of it out. */
function toLines(comments: readonly string[] = []): string[] {
  return comments.flatMap((comment) => comment.split(lineEnding))
}
