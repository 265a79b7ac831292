import type {Document, Meta, Nodes} from 'cutdown-ast'
import {findMeta, report} from 'cutdown-ast/internal'
import {toPandoc, type PandocBlock, type PandocDocument, type ToPandocOptions} from 'cutdown-pandoc'
import type {MetaValue} from 'cutdown-pandoc/internal'
import type {Call} from '../arguments.ts'
import {variablesOf} from '../convert/variables.ts'
import type {Job} from '../run.ts'
import {Anchors} from './anchors.ts'
import {placeImages, placeMetaFiles, type Placement} from './resources.ts'

/** One input of a book. */
export interface Chapter {
  tree: Document
  job: Job
}

export interface BookOptions {
  apiVersion: number[] | undefined
  call: Call
  /** Whether the other inputs get output files of their own. */
  hasSiblings: boolean
  placement: Placement
}

/** The keys of Meta that pandoc prints, once for the whole document. */
const printedKeys = ['title', 'subtitle', 'author', 'date', 'abstract']
/** The keys to which each chapter may add. */
const listKeys = ['bibliography', 'references', 'nocite']

/** One Pandoc document of one or more trees, and the other files that it is made from. */
export function bind(
  chapters: readonly Chapter[],
  {apiVersion, call, hasSiblings, placement}: BookOptions
): {document: PandocDocument; dependencies: string[]} {
  // Who asks for the tree of one file has a use of their own for its links, as Sphinx has.
  const keepsLinks = call.to === 'pandoc' && chapters.length === 1
  const anchors = keepsLinks ? undefined : new Anchors(!hasSiblings)
  // Pages of a site each have a title, whereas the first file of a book has that of the book.
  const titlesAreHeadings = chapters.slice(1).some(({tree}) => hasTitle(tree))
  const dependencies: string[][] = []

  const parts = chapters
    .map(({tree, job}) => {
      const first = firstBlockOf(tree)
      const level = first?.type === 'Section' ? first.level : undefined
      const getsHeading = titlesAreHeadings && hasTitle(tree) && first !== undefined && level !== 1
      const hasHeading = level !== undefined && !getsHeading
      return {tree, job, getsHeading, hasHeading, start: anchors?.add(tree, job, hasHeading) ?? ''}
    })
    .map(({tree, job, ...rest}) => {
      const settings: ToPandocOptions = job.configuration.settings
      dependencies.push(placeImages(tree, job, placement))
      const document = toPandoc(tree, {
        ...settings,
        apiVersion,
        file: job.file,
        resolveLink: (link, file) =>
          anchors?.resolve(link, job) ?? settings.resolveLink?.(link, file),
        variables: variablesOf(job.configuration.settings, call)
      })
      dependencies.push(placeMetaFiles(document.meta, job, placement.folder))
      return {...rest, tree, job, document}
    })

  const blocks = parts.flatMap(({document, getsHeading, hasHeading, start}): PandocBlock[] => {
    const {title} = document.meta
    if (getsHeading && title?.t === 'MetaInlines') {
      return [{t: 'Header', c: [1, [start, [], []], title.c]}, ...document.blocks]
    }
    if (hasHeading || !anchors?.isLinked(start)) return document.blocks
    return [{t: 'Div', c: [[start, [], []], []]}, ...document.blocks]
  })

  const [first = toPandoc({type: 'Document', children: []}, {apiVersion})] = parts.map(
    ({document}) => document
  )
  for (const {document, tree, job, getsHeading} of parts.slice(1)) {
    const lost = printedKeys.filter((key) => differs(document.meta[key], first.meta[key]))
    const hasOwnTitle = getsHeading || document.blocks[0]?.t === 'Header'
    reportLost(hasOwnTitle ? lost.filter((key) => key !== 'title') : lost, tree, job)
  }
  for (const key of listKeys) {
    const values = parts.flatMap(({document}) => document.meta[key] ?? [])
    if (values.length > 0) first.meta[key] = union(values)
  }
  return {document: {...first, blocks}, dependencies: dependencies.flat()}
}

function differs(own: MetaValue | undefined, ofBook: MetaValue | undefined): boolean {
  return own !== undefined && JSON.stringify(own) !== JSON.stringify(ofBook)
}

/** The items of some lists, each once. A value that is no list counts as a list of one. */
function union(values: readonly MetaValue[]): MetaValue {
  if (values.length === 1 && values[0]) return values[0]
  const items = values.flatMap((value) => (value.t === 'MetaList' ? value.c : value))
  const distinct = new Map(items.map((item) => [JSON.stringify(item), item]))
  return {t: 'MetaList', c: [...distinct.values()]}
}

function reportLost(keys: readonly string[], tree: Document, {file}: Job): void {
  if (keys.length === 0) return
  report(file, {
    code: 'not-in-book',
    reason: `The book leaves out this file's ${keys.map((key) => `\`${key}\``).join(', ')}`,
    note: 'Only the Meta of the first file describes the book.',
    place: metaOf(tree)?.position
  })
}

function metaOf(tree: Document): Meta | undefined {
  return findMeta(tree.children[0]?.children ?? [])
}

function hasTitle(tree: Document): boolean {
  const type = typeof metaOf(tree)?.data?.matter?.title
  return type === 'string' || type === 'number'
}

function firstBlockOf(tree: Document): Nodes | undefined {
  return tree.children.flatMap((page) => page.children).find(({type}) => type !== 'Meta')
}
