import type {Plugin} from 'vite'
import {cutAtImages, interleave, withImages, type Image} from './shared/images.ts'
import {dataLiteral, modulePlugin, stringLiteral} from './shared/modules.ts'
import type {SiteOptions} from './shared/options.ts'
import {Pipeline, type Page} from './shared/pipeline.ts'

export type {PageHeading} from './shared/headings.ts'
export type {SiteOptions} from './shared/options.ts'

const imageTypes = [
  'apng',
  'avif',
  'bmp',
  'gif',
  'ico',
  'jfif',
  'jpeg',
  'jpg',
  'jxl',
  'png',
  'svg',
  'webp'
]

/** Let modules `import {html, matter, headings} from './post.cutdown'`. */
export default function cutdown(options: SiteOptions = {}): Plugin {
  const pipeline = new Pipeline(withImages(options, imageTypes))
  return modulePlugin(async (file, warn) => ({code: toModule(await pipeline.render(file, warn))}))
}

function toModule({tree, matter, headings}: Page): string {
  const {pieces, holes: images} = cutAtImages(tree, (image) => image)
  const sources = images.map(({suffix}, index) => `src(image${index} + ${stringLiteral(suffix)})`)
  return `${images.map(toImport).join('\n')}
const src = (url) => 'src="' + url.replaceAll('&', '&amp;').replaceAll('"', '&quot;') + '"'
export const html = /* @__PURE__ */ (() => [${interleave(pieces.map(stringLiteral), sources).join(', ')}].join(''))()
export const matter = ${dataLiteral(matter)}
export const headings = ${dataLiteral(headings)}
`
}

function toImport({specifier, suffix}: Image, index: number): string {
  // A `data:` URL would take the suffix for part of the image.
  return `import image${index} from ${stringLiteral(specifier + (suffix ? '?no-inline' : '?url'))}`
}
