import type {Nodes} from 'cutdown-ast'
import {displayPath} from 'cutdown-project'
import {dirname} from 'node:path'
import {MarkupKind, type Hover} from 'vscode-languageserver'
import type {Context} from '../context.ts'
import {nameAt, type Name} from '../names.ts'
import {headingOf, pageTitleOf, rangeOf, textOf} from '../nodes.ts'
import type {Snapshot} from '../snapshot.ts'
import {describeBySchema} from './markup-completion.ts'
import {noteDefinition, targetOf} from './navigation.ts'
import {valuesAt} from './variables.ts'

const longestExcerpt = 300

/** In plain text, so that a document's words are never taken for Markdown. */
export async function hover(
  context: Context,
  document: Snapshot,
  offset: number
): Promise<Hover | undefined> {
  const name = nameAt(document, offset)
  const found =
    describeBySchema(document, offset) ??
    (name && {range: name, text: await describe(context, document, name)})
  if (!found?.text) return undefined
  return {
    contents: {kind: MarkupKind.PlainText, value: found.text},
    range: document.toRange(found.range)
  }
}

async function describe(
  context: Context,
  document: Snapshot,
  name: Name
): Promise<string | undefined> {
  switch (name.kind) {
    case 'heading':
    case 'id':
      return `#${name.id}`
    case 'note':
      return excerptOf(noteDefinition(document, name.id)?.definition)
    case 'variable':
      return (
        valuesAt(document, name.start)(name.node.key) ?? `\`${name.node.key}\` has no value here`
      )
    case 'url': {
      const target = await targetOf(context, document, name.url)
      if (!target) return undefined
      const {path, anchor} = target
      const shown = displayPath(path, context.workspace.folderOf(path) ?? dirname(document.path))
      if (!target.document) return shown
      const {tree, nodes} = target.document
      const title = anchor?.section ? headingOf(anchor.section) : pageTitleOf(tree, nodes)
      const text = nodes.find(
        (node) => node.type === 'Paragraph' && rangeOf(node).end >= (anchor?.start ?? 0)
      )
      return [title, excerptOf(text), path !== document.path && shown].filter(Boolean).join('\n\n')
    }
  }
}

export function excerptOf(node: Nodes | undefined): string | undefined {
  const text = node && textOf(node)
  if (!text || text.length <= longestExcerpt) return text
  return `${text.slice(0, longestExcerpt).replace(/\p{Cs}$/u, '')}…`
}
