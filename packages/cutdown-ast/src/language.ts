import type {CodeBlock} from './nodes.ts'

/** The tree has the language `text` both where the author wrote that, and where they wrote none. */
const markedAsText = new WeakSet<object>()

/** Note that a code block's language was written, so that `languageOf` gives even `text`. */
export function markLanguage(node: CodeBlock): CodeBlock {
  // A copy of the node is known by its position.
  if (node.language === 'text') markedAsText.add(node).add(node.position ?? node)
  return node
}

/** The text on a code block's opening line, or nothing for a fence that is unmarked. */
export function languageOf(node: CodeBlock): string | undefined {
  const {language, position = node} = node
  const isMarked = language !== 'text' || markedAsText.has(node) || markedAsText.has(position)
  return isMarked ? language : undefined
}
