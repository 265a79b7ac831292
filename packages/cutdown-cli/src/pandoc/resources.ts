import type {Document, Nodes} from 'cutdown-ast'
import {childrenOf, parseLocalUrl, report} from 'cutdown-ast/internal'
import type {PandocDocument} from 'cutdown-pandoc'
import type {MetaValue} from 'cutdown-pandoc/internal'
import {statOf} from 'cutdown-project'
import {realpathSync} from 'node:fs'
import {dirname, join, relative, resolve, sep} from 'node:path'
import {nameOf, publicFolders} from '../files/paths.ts'
import type {Job} from '../run.ts'
import {dataUrlOf, hasPromisedFormat} from './image-formats.ts'

/** Where the files that documents name are to be found from, and what will be done with them. */
export interface Placement {
  /** The folder that the paths in the result start from. */
  folder: string
  /** Whether pandoc reads the images, and puts them into the result. */
  embeds: boolean
  /** Whether pandoc was told of further folders to look in. */
  hasResourcePath: boolean
}

/** The keys of Meta in which pandoc expects the name of a file. */
const fileKeys = ['bibliography', 'citation-abbreviations', 'cover-image', 'csl', 'css']
const imageName = /\.(?:avif|bmp|emf|eps|gif|jpe?g|pdf|png|svg|tiff?|webp)$/i

/** Rewrite the images of a tree, which are relative to its source, as `placement` needs them. */
export function placeImages(tree: Document, job: Job, placement: Placement): string[] {
  const found: string[] = []

  /** The new URL. It is empty if pandoc is not to read the file. */
  function place(url: string, {position}: Nodes): string {
    const local = parseLocalUrl(url)
    if (!local?.path) return url
    const path = locate(local.path, job)
    const leaveOut = (code: string, reason: string): string => {
      report(job.file, {code, reason, note: 'Its description is kept.', place: position})
      return ''
    }

    if (!path && placement.hasResourcePath) return url
    if (!path && placement.embeds) {
      return leaveOut('missing-image', `The image \`${local.path}\` does not exist`)
    }
    // Otherwise a document could put any file of the machine into an EPUB.
    if (path && placement.embeds && !imageName.test(realpathSync(path))) {
      return leaveOut('not-an-image', `\`${nameOf(path)}\` is no image that pandoc can embed`)
    }
    if (path) found.push(path)
    if (path && placement.embeds && !hasPromisedFormat(path)) {
      return dataUrlOf(path) ?? leaveOut('not-an-image', `\`${nameOf(path)}\` holds no image`)
    }
    if (local.path.startsWith('/') && (path ?? local.path) === local.path) return url
    const segments = relative(placement.folder, path ?? join(folderOf(job), local.path)).split(sep)
    return segments.map(encodeURIComponent).join('/')
  }

  const visit = (node: Nodes): void => {
    if (node.type === 'ImageBlock' || node.type === 'ImageInline') node.src = place(node.src, node)
    if (node.type === 'FileRefGroup' && node.group === 'image') {
      for (const child of node.children) {
        if (child.type !== 'FileRef') continue
        Object.assign(child, {path: place(child.path, child), query: '', fragment: ''})
      }
    }
    for (const child of childrenOf(node)) visit(child)
  }
  visit(tree)
  return found
}

/** Do the same for the files that Meta names. One that is not beside the source is left to pandoc. */
export function placeMetaFiles(meta: PandocDocument['meta'], job: Job, folder: string): string[] {
  const found: string[] = []
  const place = (value: MetaValue): MetaValue => {
    if (value.t === 'MetaList') return {t: 'MetaList', c: value.c.map(place)}
    if (value.t !== 'MetaInlines') return value
    const name = value.c.map((word) => (word.t === 'Str' ? word.c : ' ')).join('')
    const path = resolve(folderOf(job), name)
    if (!statOf(path)?.isFile()) return value
    found.push(path)
    return {t: 'MetaString', c: relative(folder, path).replaceAll(sep, '/')}
  }
  for (const key of fileKeys) if (meta[key]) meta[key] = place(meta[key])
  return found
}

export function folderOf({input}: Job): string {
  return input.path ? dirname(input.path) : process.cwd()
}

function locate(path: string, job: Job): string | undefined {
  const root = job.input.root ?? process.cwd()
  const candidates = path.startsWith('/')
    ? ['.', ...publicFolders].map((folder) => join(root, folder, path)).concat(path)
    : [join(folderOf(job), path)]
  return candidates.find((candidate) => statOf(candidate)?.isFile())
}
