import type {Document, Nodes} from 'cutdown-ast'
import {findMeta} from 'cutdown-ast/internal'
import {cutdownMatter} from 'cutdown-matter'
import {VFile} from 'vfile'
import {cite} from './citations.ts'
import {text} from './elements.ts'
import type {State} from './state.ts'
import type {MetaValue} from './types.ts'

/** The tree, or if `cutdownMatter` has not read its Meta blocks, a copy in which it has. */
export function withMatter(tree: Document, file: VFile | null | undefined): Document {
  const metas = tree.children.map((page) => findMeta(page.children))
  if (metas.every((meta) => !meta || meta.data?.matter)) return tree
  const copy = copyToMeta(tree)
  cutdownMatter()(copy, file ?? new VFile())
  return copy
}

function copyToMeta<Type extends Nodes>(node: Type): Type {
  if (node.type === 'Meta') return {...node}
  const mayHoldMeta = node.type === 'Document' || node.type === 'Page' || node.type === 'Section'
  return mayHoldMeta ? {...node, children: node.children.map(copyToMeta)} : node
}

/** Pandoc's metadata, which is the data of the first Page. */
export function metaOf(tree: Document, state: State): Record<string, MetaValue> {
  const [first, ...others] = tree.children.map((page) => findMeta(page.children))
  for (const meta of others) {
    if (!meta) continue
    const reason = 'Pandoc has metadata for the whole document, and none for a later page'
    state.report(meta, reason, 'This block only gives variables their values.')
  }
  const matter = first?.data?.matter ?? {}
  const meta = mapOf(matter)
  // `nocite` lists works for the bibliography, and only citations count in it.
  const keys = [matter.nocite].flat().filter((entry) => typeof entry === 'string')
  const uncited = keys.join(' ').match(/[^\s,;@[\]]+/g)
  if (uncited) meta.nocite = {t: 'MetaInlines', c: uncited.map(cite)}
  return meta
}

function mapOf(record: object): Record<string, MetaValue> {
  const entries = Object.entries(record).filter(([, value]) => isPresent(value))
  return Object.fromEntries(entries.map(([key, value]) => [key, valueOf(value)]))
}

function valueOf(value: unknown): MetaValue {
  if (typeof value === 'boolean') return {t: 'MetaBool', c: value}
  if (Array.isArray(value)) return {t: 'MetaList', c: value.filter(isPresent).map(valueOf)}
  if (value instanceof Date) return valueOf(value.toJSON()?.replace('T00:00:00.000Z', '') ?? '')
  if (typeof value === 'object' && value) return {t: 'MetaMap', c: mapOf(value)}
  return {t: 'MetaInlines', c: text(String(value).trim())}
}

/** Pandoc has no null. */
function isPresent(value: unknown): boolean {
  return value !== null && value !== undefined
}
