import {report} from 'cutdown-ast/internal'
import type {Element, Root} from 'hast'
import {randomUUID} from 'node:crypto'
import {existsSync} from 'node:fs'
import {extname, resolve} from 'node:path'
import {visitParents} from 'unist-util-visit-parents'
import type {VFile} from 'vfile'
import type {SiteOptions} from './options.ts'
import {serialize} from './pipeline.ts'
import {parseLocalUrl} from './urls.ts'

/** An `<img>` whose file the bundler is to import. */
export interface Image {
  element: Element
  /** What to import, from the document's folder. */
  specifier: string
  /** The query and fragment of its URL. */
  suffix: string
}

/** What `withImages` has picked out. */
const imports = new WeakMap<Element, Omit<Image, 'element'>>()

/** Such as `~/assets/a.png` and `@images/a.png`, which only the bundler can find. */
const alias = /^[~@]/

/**
 * Add a last plugin that picks the relative images out for `cutAtImages`.
 *
 * Only files of the given types are imported, so that a document cannot publish or run any other.
 */
export function withImages(options: SiteOptions, types: readonly string[]): SiteOptions {
  function pickImages(tree: Root, file: VFile): void {
    visitParents(tree, {type: 'element', tagName: 'img'}, (element: Element) => {
      const url = parseLocalUrl(element.properties.src)
      if (!url || url.path.startsWith('/')) return
      const {path, suffix} = url
      const place = element.position

      // In an import, `?` and `#` would end the name before its checked extension.
      if (/[?#]/.test(path) || !types.includes(extname(path).slice(1).toLowerCase())) {
        const reason = `\`${path}\` cannot be imported as an image`
        const note = `Its URL is left as it is. A name must have no \`?\` or \`#\`, and end in one of: ${types.join(', ')}.`
        report(file, {code: 'unsupported-image', reason, note, place})
      } else if (existsSync(resolve(file.dirname ?? '', path))) {
        imports.set(element, {specifier: /^\.\.?\//.test(path) ? path : `./${path}`, suffix})
      } else if (alias.test(path)) {
        imports.set(element, {specifier: path, suffix})
      } else {
        const reason = `There is no image \`${path}\``
        const note =
          'The path starts at this file. For an image in the public folder, start it with `/`.'
        report(file, {code: 'missing-image', reason, note, place, fatal: true})
      }
    })
  }
  return {...options, rehypePlugins: [...(options.rehypePlugins ?? []), () => pickImages]}
}

/** HTML with holes where the `src` attributes of its imported images were. */
export interface CutHtml<Hole> {
  /** What stands before, between and after the holes. */
  pieces: string[]
  holes: Hole[]
}

/** Serialize a tree around its imported images. `toHole` may change each element first. */
export function cutAtImages<Hole>(tree: Root, toHole: (image: Image) => Hole): CutHtml<Hole> {
  // No document can guess this, so none of its text is taken for an image.
  const mark = randomUUID()
  const all: Hole[] = []
  visitParents(tree, 'element', (element) => {
    const found = imports.get(element)
    // A plugin may have put one element in several places.
    if (!found || !imports.delete(element)) return
    element.properties.src = mark + all.length
    all.push(toHole({...found, element}))
  })

  const parts = serialize(tree).split(new RegExp(`src="${mark}(\\d+)"`))
  return {
    pieces: parts.filter((_, index) => index % 2 === 0),
    holes: parts.flatMap((part, index) => (index % 2 === 0 ? [] : [all[Number(part)]!]))
  }
}

/** Put the pieces and what fills the holes in order. */
export function interleave(pieces: readonly string[], fillings: readonly string[]): string[] {
  return pieces.flatMap((piece, index) => [piece, ...fillings.slice(index, index + 1)])
}
