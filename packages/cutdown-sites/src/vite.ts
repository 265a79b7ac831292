import type {Plugin} from 'vite'
import {cutAtImages, imagePicker, interleave, type Image} from './shared/images.ts'
import {dataLiteral, datedLiteral, stringLiteral} from './shared/literals.ts'
import {modulePlugin} from './shared/modules.ts'
import type {SiteOptions} from './shared/options.ts'
import {Pipeline, type Page} from './shared/pipeline.ts'
import {ImageWatch} from './shared/watch.ts'

export type {PageHeading} from 'cutdown-rehype/internal'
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
export default function cutdown(options?: SiteOptions | null): Plugin {
  const images = new ImageWatch()
  const pipeline = new Pipeline(options, {
    afterPlugins: imagePicker({
      types: imageTypes,
      untrusted: options?.untrusted,
      onImage: (image, file) => images.add(image, file.path)
    })
  })
  return modulePlugin(
    async (file, warn) => ({code: toModule(await pipeline.render(file, warn), !!options?.dates)}),
    images
  )
}

function toModule({tree, matter, headings}: Page, dates: boolean): string {
  const {pieces, holes: images} = cutAtImages(tree, (image) => image)
  const sources = images.map(({suffix}, index) => `src(image${index} + ${stringLiteral(suffix)})`)
  return `${images.map(toImport).join('\n')}
const src = (url) => 'src="' + url.replaceAll('&', '&amp;').replaceAll('"', '&quot;') + '"'
export const html = /* @__PURE__ */ (() => [${interleave(pieces.map(stringLiteral), sources).join(', ')}].join(''))()
export const matter = ${dates ? datedLiteral(matter) : dataLiteral(matter)}
export const headings = ${dataLiteral(headings)}
`
}

function toImport({specifier, suffix}: Image, index: number): string {
  // A `data:` URL would take the suffix for part of the image.
  return `import image${index} from ${stringLiteral(specifier + (suffix ? '?no-inline' : '?url'))}`
}
