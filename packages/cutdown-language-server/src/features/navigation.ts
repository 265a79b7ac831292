import {parseLocalUrl} from 'cutdown-ast/internal'
import {languageOf} from 'cutdown-project'
import type {Range} from 'cutdown-tokenizer'
import type {DocumentLink, Location} from 'vscode-languageserver'
import type {Context} from '../context.ts'
import {nameAt, type Anchor, type Name, type Note, type Url} from '../names.ts'
import type {Snapshot} from '../snapshot.ts'
import {variableDefinedAt, variableDefinition} from './variables.ts'

const top = {start: {line: 0, character: 0}, end: {line: 0, character: 0}}

/** Where a URL leads. */
export interface Target {
  path: string
  /** If the file is Cutdown. */
  document: Snapshot | undefined
  /** If the URL has a fragment, and the document has that id. */
  anchor: Anchor | undefined
}

/** A URL, and the document that it stands in. */
export interface Link {
  document: Snapshot
  url: Url
  /** The file that it leads to. */
  target: string
}

export function fragmentOf({url}: Url): string {
  return parseLocalUrl(url)?.fragment ?? ''
}

export function isAnchor(name: Name): name is Anchor {
  return name.kind === 'heading' || name.kind === 'id'
}

export function urlsOf({names}: Snapshot): Url[] {
  return names.filter((name) => name.kind === 'url')
}

export function notesNamed({names}: Snapshot, id: string): Note[] {
  return names.filter((name) => name.kind === 'note').filter((note) => note.id === id)
}

/** Of two definitions of a note, the last counts. */
export function noteDefinition(document: Snapshot, id: string): Note | undefined {
  return notesNamed(document, id).findLast((note) => note.definition)
}

export async function targetOf(
  context: Context,
  from: Snapshot,
  url: string
): Promise<Target | undefined> {
  const path = context.pages.resolve(from.path, url)
  if (!path) return undefined
  const isDocument = languageOf(path) === 'cutdown' || context.workspace.isOpen(path)
  const document =
    path === from.path ? from : isDocument ? await context.workspace.read(path) : undefined
  const fragment = parseLocalUrl(url)?.fragment
  const anchors = fragment ? document?.names.filter(isAnchor).filter(({id}) => id === fragment) : []
  return {path, document, anchor: anchors?.find(({kind}) => kind === 'id') ?? anchors?.[0]}
}

/** The links in these files and in the documents that may link to them, where they lead anywhere. */
export async function linksAround(
  {workspace, pages}: Context,
  paths: ReadonlySet<string>
): Promise<Link[]> {
  const own = [...paths].filter((path) => languageOf(path) === 'cutdown' || workspace.isOpen(path))
  const links: Link[] = []
  for (const source of workspace.distinct([...own, ...pages.linksTo(paths)])) {
    const document = await workspace.read(source)
    if (!document) continue
    for (const url of urlsOf(document)) {
      const target = pages.resolve(source, url.url)
      if (target) links.push({document, url, target})
    }
  }
  return links
}

export async function linksTo(context: Context, path: string): Promise<Link[]> {
  return (await linksAround(context, new Set([path]))).filter(({target}) => target === path)
}

/** The place that a URL leads to: its anchor, or else the start of its file. */
export async function locate(
  context: Context,
  from: Snapshot,
  url: string
): Promise<Location | undefined> {
  const target = await targetOf(context, from, url)
  if (target?.document && target.anchor) return target.document.toLocation(target.anchor)
  return target && {uri: context.workspace.uriOf(target.path), range: top}
}

export async function definition(
  context: Context,
  document: Snapshot,
  offset: number
): Promise<Location | undefined> {
  const name = nameAt(document, offset)
  if (name?.kind === 'url') return locate(context, document, name.url)
  let range: Range | undefined = name
  if (name?.kind === 'note') range = noteDefinition(document, name.id)
  if (name?.kind === 'variable') range = variableDefinition(document, name.node.key, name.start)
  return range && document.toLocation(range)
}

/** What refers to the thing at an offset. Where there is no such thing, it is the file. */
export async function references(
  context: Context,
  document: Snapshot,
  offset: number,
  withDefinition: boolean
): Promise<Location[]> {
  const name = nameAt(document, offset)
  if (name?.kind === 'note') {
    const notes = notesNamed(document, name.id).filter((note) => withDefinition || !note.definition)
    return notes.map((note) => document.toLocation(note))
  }

  const key = name?.kind === 'variable' ? name.node.key : variableDefinedAt(document, offset)
  if (key !== undefined) {
    const uses = document.names.filter((each) => each.kind === 'variable' && each.node.key === key)
    const defined = withDefinition ? variableDefinition(document, key, offset) : undefined
    return (defined ? [defined, ...uses] : uses).map((range) => document.toLocation(range))
  }

  const target =
    name?.kind === 'url'
      ? await targetOf(context, document, name.url)
      : {path: document.path, document, anchor: name && isAnchor(name) ? name : undefined}
  if (!target) return []
  const id = name?.kind === 'url' ? fragmentOf(name) : target.anchor?.id
  // A link to a page is also one to the heading that it starts with.
  const isTitle = name?.kind === 'heading' && name === document.names[0]
  const found = (await linksTo(context, target.path))
    .filter(({url}) => !id || fragmentOf(url) === id || (isTitle && !fragmentOf(url)))
    .map((link) => link.document.toLocation(link.url))
  const defined = withDefinition && target.anchor && target.document?.toLocation(target.anchor)
  return defined ? [defined, ...found] : found
}

/** What a click opens. A link with a fragment is left to `definition`, which also finds the line. */
export function documentLinks({workspace, pages}: Context, document: Snapshot): DocumentLink[] {
  return urlsOf(document).flatMap((name) => {
    const path = fragmentOf(name) ? undefined : pages.resolve(document.path, name.url)
    // Other schemes, such as VS Code's `command:`, can do more than open something.
    const target = /^(?:https?|mailto):/i.test(name.url) ? name.url : path && workspace.uriOf(path)
    return target ? {range: document.toRange(name), target} : []
  })
}
