import {existsSync, mkdirSync, writeFileSync} from 'node:fs'
import {cutAtImages, interleave, type Image} from '../shared/images.ts'
import type {Page} from '../shared/pipeline.ts'

/** An entry's content in Astro's store. */
export interface Rendered {
  html: string
  metadata: {headings: Page['headings']; imagePaths: string[]; frontmatter: Page['matter']}
}

/** What Astro's `getImage` is given, with the import's specifier as `src`. */
export interface ImageOptions {
  src: string
  [attribute: string]: string | number
}

/** Astro's image service reads and writes these attributes, and the size. Others stay on the element. */
const serviceProperties = ['loading', 'decoding', 'fetchPriority', 'sizes', 'style']

/** The module that imports the images of all entries. */
export function imageListOf(root: URL): URL {
  return new URL('.astro/content-assets.mjs', root)
}

/**
 * Astro's development server follows its list of entries' images only if the list is there at the
 * start. So in a fresh checkout, an image that is added to an entry would wait for a restart.
 */
export function seedImageList(root: URL): void {
  const list = imageListOf(root)
  if (existsSync(list)) return
  mkdirSync(new URL('.', list), {recursive: true})
  writeFileSync(list, 'export default new Map();')
}

/** Move what is the image service's business off an element. */
export function takeImageOptions({element: {properties}, specifier}: Image): ImageOptions {
  const options: ImageOptions = {src: specifier}
  for (const name of serviceProperties) {
    if (properties[name]) options[name.toLowerCase()] = String(properties[name])
    delete properties[name]
  }
  for (const name of ['width', 'height']) {
    // Read as a browser would. The service scales only to pixels, so a percentage becomes a style.
    const [, number, percent] = /^\s*([1-9]\d*)(?:\.\d+)?(%?)/.exec(String(properties[name])) ?? []
    if (percent) options.style = `${options.style ?? 'width:auto;height:auto'};${name}:${number}%`
    else if (number) options[name] = Number(number)
    delete properties[name]
  }
  return options
}

/** A page as Astro stores it for an entry: `render()` puts an image in place of each marker. */
export function toRendered({tree, headings, matter}: Page): Rendered {
  const {pieces, holes} = cutAtImages(tree, takeImageOptions)
  // Astro looks for its marker in all of the HTML, so also in a post that is about that marker.
  const inert = pieces.map((piece) => piece.replaceAll('__ASTRO_IMAGE_=', '__ASTRO_IMAGE_&#x3D;'))
  return {
    html: interleave(inert, holes.map(toMarker)).join(''),
    metadata: {headings, imagePaths: [...new Set(holes.map(({src}) => src))], frontmatter: matter}
  }
}

/** `&#x22;` is the one character reference that every version of Astro decodes. */
function toMarker(options: ImageOptions): string {
  const json = JSON.stringify(options).replaceAll('&', '\\u0026')
  return `__ASTRO_IMAGE_="${json.replaceAll('"', '&#x22;')}"`
}
