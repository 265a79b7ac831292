import type {AstroConfig} from 'astro'
import type {Document} from 'cutdown-ast'
import {findMeta, report} from 'cutdown-ast/internal'
import {relative, sep} from 'node:path'
import {fileURLToPath} from 'node:url'
import type {VFile} from 'vfile'
import {cutAtImages, interleave} from '../shared/images.ts'
import {dataLiteral, stringLiteral} from '../shared/literals.ts'
import type {Module} from '../shared/modules.ts'
import type {Page} from '../shared/pipeline.ts'
import {takeImageOptions} from './images.ts'

/** A module with the exports of a Markdown page, so that layouts and index pages carry over. */
export function toPageModule(page: Page, file: VFile, config: AstroConfig): Module {
  const {layout} = page.matter
  const url = urlOf(file.path, config)
  const {pieces, holes: images} = cutAtImages(page.tree, takeImageOptions)
  const attributes = images.map((image, index) => `image(image${index}, ${dataLiteral(image)})`)
  const imports = images.map(({src}, index) => `import image${index} from ${stringLiteral(src)}`)
  if (images.length > 0) imports.push("import {getImage} from 'astro:assets'")
  if (isLayout(layout)) imports.push(`import Layout from ${stringLiteral(layout)}`)

  const charset = url === undefined ? '' : '<meta charset="utf-8">'
  const body = isLayout(layout)
    ? "render`${renderComponent(result, 'Layout', Layout, props, {default: () => body})}`"
    : 'render`' + charset + '${maybeRenderHead(result)}${body}`'

  const code = `import {createComponent, maybeRenderHead, render, renderComponent, spreadAttributes, unescapeHTML} from 'astro/runtime/server/index.js'
${imports.join('\n')}

async function image(imported, options) {
  const {src, srcSet, attributes} = await getImage({...options, src: imported})
  return String(spreadAttributes({src, srcset: srcSet.attribute || undefined, ...attributes})).trim()
}

export const frontmatter = ${dataLiteral(page.matter)}
export const file = ${stringLiteral(file.path)}
export const url = ${url === undefined ? url : stringLiteral(url)}
export const rawContent = () => ${stringLiteral(page.body)}
export const compiledContent = async () => (await Promise.all([${interleave(pieces.map(stringLiteral), attributes).join(', ')}])).join('')
export const getHeadings = () => ${dataLiteral(page.headings)}

export const Content = createComponent(async (result) => {
  const {layout, ...data} = frontmatter
  const content = {...data, file, url}
  const props = {content, frontmatter: content, file, url, headings: getHeadings(), rawContent, compiledContent, 'server:root': true}
  const body = render\`\${unescapeHTML(await compiledContent())}\`
  return ${body}
})
export default Content
`
  // Astro notes here whether a page's layout has a `<head>`, to know where its styles go.
  const lists = {
    hydratedComponents: [],
    clientOnlyComponents: [],
    serverComponents: [],
    scripts: []
  }
  const astro = {...lists, propagation: 'none', containsHead: false, pageOptions: {}}
  return {code, meta: {astro}}
}

/** A transformer that lets a page import only a component as its layout, and no other file. */
export function checkLayout(tree: Document, file: VFile): void {
  const layout = file.data.matter?.layout
  if (!layout || isLayout(layout)) return
  report(file, {
    code: 'invalid-layout',
    reason: '`layout` is not the path of an `.astro` file',
    note: 'Write it as in an import, such as `../layouts/Page.astro`.',
    place: findMeta(tree.children[0]?.children ?? [])?.position,
    fatal: true
  })
}

function isLayout(value: unknown): value is string {
  return typeof value === 'string' && /^[^?:]+\.astro$/.test(value) && !value.includes('#', 1)
}

/** Where a file in `src/pages` is served, spelled as Astro does for Markdown. */
function urlOf(
  path: string,
  {srcDir, base, trailingSlash, build}: AstroConfig
): string | undefined {
  const route = relative(fileURLToPath(new URL('pages', srcDir)), path)
    .split(sep)
    .join('/')
  // Astro makes no page of a file or folder whose name starts with `_`.
  if (/^\.\.\/|(^|\/)_/.test(route)) return undefined

  const stem = `/${route}`.replace(/(\/index)?\.cutdown$/, '')
  const ending = stem === '' || trailingSlash === 'always' ? '/' : ''
  return base.replace(/\/$/, '') + stem + (stem && build.format === 'file' ? '.html' : ending)
}
