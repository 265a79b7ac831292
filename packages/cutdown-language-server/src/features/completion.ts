import {parseLocalUrl} from 'cutdown-ast/internal'
import {isHidden, languageOf, statOf} from 'cutdown-project'
import type {TokenType} from 'cutdown-tokenizer'
import {readdir} from 'node:fs/promises'
import {dirname, extname, join} from 'node:path'
import {
  CompletionItemKind,
  CompletionTriggerKind,
  type CompletionContext,
  type CompletionItem
} from 'vscode-languageserver'
import type {Context} from '../context.ts'
import {headingOf, rangeOf, touches} from '../nodes.ts'
import type {Snapshot} from '../snapshot.ts'
import {excerptOf} from './hover.ts'
import {completeMarkup} from './markup-completion.ts'
import {completeMeta} from './meta-completion.ts'
import {isAnchor, targetOf} from './navigation.ts'
import {encodeLike} from './url-spelling.ts'
import {valuesAt, variableKeys} from './variables.ts'

export const triggerCharacters: string[] = [...'([/#^{:=']

/** What can stand in place of the text that was `typed` before the cursor. */
export interface Completions {
  typed: string
  items: CompletionItem[]
}

/** How far back on the line the start of a link or a name is looked for. */
const reach = 500
const literalTypes = new Set<TokenType>(['comment', 'literal', 'metaText'])

/** What is being typed is not yet markup, so the tokens only say where none can stand. */
export async function complete(
  context: Context,
  document: Snapshot,
  offset: number,
  trigger: CompletionContext | undefined
): Promise<CompletionItem[]> {
  const isAskedFor = trigger?.triggerKind !== CompletionTriggerKind.TriggerCharacter
  const before = document.slice({
    start: Math.max(document.lineStart(offset), offset - reach),
    end: offset
  })
  const around = document.tokensAt(offset).filter(({start}) => start < offset)
  const isLiteral = around.some(({type}) => literalTypes.has(type))
  const meta = document.nodes.find((node) => node.type === 'Meta' && touches(rangeOf(node), offset))
  let found: Completions | undefined
  if (meta?.type === 'Meta') found = completeMeta(document, meta, offset)
  else if (!isLiteral) {
    found =
      (await completeName(context, document, offset, before)) ??
      completeMarkup(document, offset, before, isAskedFor)
  }
  if (!found) return []

  const range = document.toRange({start: offset - found.typed.length, end: offset})
  return found.items.map(({insertText, ...item}) => ({
    ...item,
    textEdit: {range, newText: insertText ?? item.label}
  }))
}

async function completeName(
  context: Context,
  document: Snapshot,
  offset: number,
  before: string
): Promise<Completions | undefined> {
  const [, note] = /\]\[\^([\w.-]*)$/.exec(before) ?? []
  if (note !== undefined) return {typed: note, items: notes(document)}
  const [, key] = /\{\{([\w.-]*)$/.exec(before) ?? []
  if (key !== undefined) return {typed: key, items: variables(document, offset)}

  const [, url, page, fileLine] =
    /\]\( *([^()]*)$|\]\[([\w./-]*)$|^[ \t>]*(\/\S*)$/.exec(before) ?? []
  const typed = url ?? page ?? fileLine
  if (typed === undefined || !parseLocalUrl(typed)) return undefined
  const hash = typed.indexOf('#')
  if (hash >= 0)
    return {typed: typed.slice(hash + 1), items: await fragments(context, document, typed)}
  const folder = typed.slice(0, typed.lastIndexOf('/') + 1)
  return {
    typed: typed.slice(folder.length),
    items: await paths(context, document, folder, page !== undefined)
  }
}

function notes({nodes}: Snapshot): CompletionItem[] {
  const definitions = nodes.filter((node) => node.type === 'RefDefinition')
  return Array.from(new Map(definitions.map((node) => [node.id, node])), ([label, node]) => ({
    label,
    kind: CompletionItemKind.Reference,
    detail: excerptOf(node)
  }))
}

function variables(document: Snapshot, offset: number): CompletionItem[] {
  const valueOf = valuesAt(document, offset)
  return variableKeys(document, offset)
    .map((label) => ({label, kind: CompletionItemKind.Variable, detail: valueOf(label)}))
    .filter(({detail}) => detail !== undefined)
}

async function fragments(
  context: Context,
  document: Snapshot,
  url: string
): Promise<CompletionItem[]> {
  const anchors = (await targetOf(context, document, url))?.document?.names.filter(isAnchor) ?? []
  return Array.from(new Map(anchors.map(({id, section}) => [id, section])), ([label, section]) => ({
    label,
    kind: CompletionItemKind.Reference,
    detail: section && headingOf(section),
    insertText: encodeLike('', label)
  }))
}

/** The entries of the folder that a URL leads to. In `[text][page]`, a page has no extension. */
async function paths(
  {pages}: Context,
  document: Snapshot,
  url: string,
  isPageLink: boolean
): Promise<CompletionItem[]> {
  const base = pages.baseOf(document.path, url)
  if (!base) return []
  const folder = join(dirname(base), parseLocalUrl(url)?.path ?? '')
  const items: CompletionItem[] = []
  for (const name of await readdir(folder).catch(() => [])) {
    const path = join(folder, name)
    if (isHidden(name) || path === document.path) continue
    if (!pages.has(path) && statOf(path)?.isDirectory()) {
      items.push({label: `${name}/`, kind: CompletionItemKind.Folder})
    } else if (!isPageLink || languageOf(path)) {
      // The indexer may not have come to it yet.
      if (!pages.has(path)) await pages.load(path)
      const label = isPageLink ? name.slice(0, -extname(name).length) : name
      items.push({label, kind: CompletionItemKind.File, detail: pages.summaryOf(path)?.title})
    }
  }
  return items
    .filter(({label}) => !isPageLink || /^[\w./-]+$/.test(label))
    .map((item) => ({
      ...item,
      insertText: encodeLike('', item.label),
      // A page can also be found by its title.
      filterText: [item.label, item.detail].join(' ').trim()
    }))
}
