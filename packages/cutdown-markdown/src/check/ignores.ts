import type {Document, Nodes} from 'cutdown-ast'
import {firstIndex} from 'cutdown-ast/internal'
import type {RuleName} from 'cutdown-lint'
import {lintTree, nodesOf, ruleNames} from 'cutdown-lint/internal'
import {fromCutdown} from 'cutdown-parse'
import {addComments} from 'cutdown-remark/internal'
import {toCutdown} from 'cutdown-stringify'
import {noLimits} from 'cutdown-tokenizer/internal'
import {VFile} from 'vfile'

/** The rules that ask what an author meant to type. The Markdown has already answered that. */
const syntaxRules: ReadonlySet<string> = new Set<RuleName>([
  'accidental-markup',
  'glued-words',
  'list-number',
  'markdown-code',
  'markdown-front-matter',
  'markdown-heading',
  'markdown-syntax',
  'missing-blank-line',
  'mistyped-markup',
  'split-list'
])
const rules = Object.fromEntries(ruleNames.map((name) => [name, syntaxRules.has(name)]))
/** The nodes that a comment can stand above, and that the parser gives back one for one. */
const holderTypes = new Set<Nodes['type']>([
  'ImageBlock',
  'List',
  'ListItem',
  'NamedBlock',
  'Paragraph',
  'QuoteBlock',
  'RefDefinition',
  'Section',
  'Table',
  'TaskItem'
])

/**
 * Put `# lint ignore RULE` where `cutdown check` would doubt what no backslash can settle, such as
 * a strong `__init__` or the text `<b>`. The linter itself says where, so we guess at no rule.
 */
export function ignoreFalseAlarms(document: Document): void {
  // A finding hides those of other rules at its place, which come to light once it is ignored.
  if (ignoreOnce(document)) ignoreOnce(document)
}

/** Returns whether there was anything to ignore. */
function ignoreOnce(document: Document): boolean {
  const text = toCutdown(document)
  const written = fromCutdown(text, noLimits)
  const file = new VFile(text)
  lintTree(written, file, {rules})
  const alarms = file.messages.filter(({ruleId = ''}) => syntaxRules.has(ruleId))
  if (alarms.length === 0) return false

  const lines = text.split('\n')
  const holders = holdersOf(document, written)
  const byNode = new Map<Nodes, Set<string>>()
  const byComment = new Map<string, Set<string>>()
  for (const {line = 1, ruleId = ''} of alarms) {
    const comment = /^[ \t]*#(.*)/.exec(lines[line - 1] ?? '')?.[1]
    const node = holderAt(holders, line)
    if (comment !== undefined) add(byComment, comment, ruleId)
    else if (node) add(byNode, node, ruleId)
  }

  for (const node of nodesOf(document)) {
    for (const side of ['commentsBefore', 'commentsAfter'] as const) {
      const names = new Set(side === 'commentsBefore' ? byNode.get(node) : [])
      for (const comment of node.data?.[side] ?? []) {
        for (const name of byComment.get(comment) ?? []) names.add(name)
      }
      if (names.size > 0) addComments(node, side, [` lint ignore ${[...names].join(', ')}`])
    }
  }
  return true
}

/** A node of the imported tree, and the line of the written text at which it starts. */
interface Holder {
  node: Nodes
  line: number
}

function holdersOf(imported: Document, written: Document): Holder[] {
  const [ours = [], theirs = []] = [imported, written].map((tree) =>
    nodesOf(tree).filter(({type}) => holderTypes.has(type))
  )
  const holders: Holder[] = []
  for (const [index, node] of ours.entries()) {
    const twin = theirs[index]
    // Past what Cutdown cannot spell, the trees may differ. The writer has reported that.
    if (twin?.type !== node.type || !twin.position) break
    holders.push({node, line: twin.position.start.line})
  }
  return holders
}

/** Of the nodes that start on one line, the outermost: a comment between them would part them. */
function holderAt(holders: readonly Holder[], line: number): Nodes | undefined {
  const start = holders[firstIndex(holders, (holder) => holder.line > line) - 1]?.line ?? Infinity
  return holders[firstIndex(holders, (holder) => holder.line >= start)]?.node
}

function add<Key>(map: Map<Key, Set<string>>, key: Key, name: string): void {
  map.set(key, (map.get(key) ?? new Set<string>()).add(name))
}
