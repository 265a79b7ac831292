import {parseLocalUrl, report} from 'cutdown-ast/internal'
import {visitElements} from 'cutdown-rehype/internal'
import type {Element, Root} from 'hast'
import {randomUUID} from 'node:crypto'
import {existsSync} from 'node:fs'
import {extname, resolve} from 'node:path'
import type {VFile} from 'vfile'
import {serialize} from './pipeline.ts'

/** An `<img>` whose file the bundler is to import. */
export interface Image {
  element: Element
  /** What to import, from the document's folder. */
  specifier: string
  /** The query and fragment of its URL. */
  suffix: string
}

/** What `imagePicker` has picked out. */
const imports = new WeakMap<Element, Omit<Image, 'element'>>()

/** Such as `~/assets/a.png` and `@images/a.png`, which only the bundler can find. */
const alias = /^[~@]/

/** Which images a generator imports. */
export interface ImageSettings {
  /** Only files of these types are imported, so that a document cannot publish or run any other. */
  types: readonly string[]
  /** Keep a stranger's document to the images in its own folder. */
  untrusted?: boolean | null | undefined
  /** Only warn of an image that does not exist, and import it all the same. */
  importsMissing?: boolean | undefined
  /** Is told the path of each image, whether it exists or not. */
  onImage: (path: string, file: VFile) => void
}

/** A transformer that picks the relative images out for `cutAtImages`. */
export function imagePicker(settings: ImageSettings): (tree: Root, file: VFile) => void {
  return (tree, file) =>
    visitElements(tree, (element) => {
      const {src} = element.properties
      const url = element.tagName === 'img' && typeof src === 'string' && parseLocalUrl(src)
      if (!url || !url.path || url.path.startsWith('/')) return
      const specifier = specifierOf(url.path, element, file, settings)
      if (specifier) imports.set(element, {specifier, suffix: url.suffix})
    })
}

/** What to import for an image; or nothing, and a message. */
function specifierOf(
  path: string,
  {position: place}: Element,
  file: VFile,
  settings: ImageSettings
): string | undefined {
  const obstacle = obstacleTo(path, settings)
  if (obstacle) {
    const reason = `\`${path}\` cannot be imported as an image`
    const note = `Its URL is left as it is. ${obstacle}`
    report(file, {code: 'unsupported-image', reason, note, place})
    return undefined
  }

  const absolute = resolve(file.dirname ?? '', path)
  const exists = existsSync(absolute)
  if (!exists && alias.test(path) && !settings.untrusted) return path
  settings.onImage(absolute, file)
  if (!exists) {
    const reason = `There is no image \`${path}\``
    const note =
      'The path starts at this file. For an image in the public folder, start it with `/`.'
    report(file, {code: 'missing-image', reason, note, place, fatal: !settings.importsMissing})
  }
  return /^\.\.?\//.test(path) ? path : `./${path}`
}

function obstacleTo(path: string, {types, untrusted}: ImageSettings): string | undefined {
  // In an import, `?` and `#` would end the name before its checked extension.
  if (/[?#]/.test(path) || !types.includes(extname(path).slice(1).toLowerCase())) {
    return `A name must have no \`?\` or \`#\`, and end in one of: ${types.join(', ')}.`
  }
  if (!untrusted) return undefined
  if (path.split(/[/\\]/).includes('..')) return 'With `untrusted`, a path may not have `..`.'
  // Opened by itself, it would run its scripts as part of the site.
  return /\.svg$/i.test(path) ? 'With `untrusted`, SVG is not published.' : undefined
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
  visitElements(tree, (element) => {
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
