import type {AstroConfig, AstroIntegration, ContentEntryType} from 'astro'
import {fileURLToPath} from 'node:url'
import {modulePlugin} from '../shared/modules.ts'
import {given, type SiteOptions} from '../shared/options.ts'
import {ImageWatch} from '../shared/watch.ts'
import {createEntryType, digestOf} from './entry-type.ts'
import {imageListOf, seedImageList} from './images.ts'
import {checkLayout, toPageModule} from './page.ts'
import {Renderer} from './renderer.ts'

/** Astro's own MDX integration is built on these, which its public types leave out. */
interface HiddenHooks {
  addContentEntryType: (type: ContentEntryType) => void
  addPageExtension: (extension: string) => void
}

/** How the loader asks for the options. Of an integration, Astro keeps only the name and the hooks. */
const optionsHook = 'cutdown:options'

const moduleTypes = `declare module '*.cutdown' {
  const page: import('astro').MarkdownInstance<Record<string, any>>
  export const {Content, compiledContent, file, frontmatter, getHeadings, rawContent, url}: typeof page
  export default Content
}
`

/**
 * Make pages of the `.cutdown` files in `src/pages`, let components import such files, and let
 * Astro's `glob` loader put them in a collection.
 */
export function integration(siteOptions?: SiteOptions | null): AstroIntegration {
  const options = given(siteOptions)
  const images = new ImageWatch()
  let isDev = false
  // These need the final configuration, in which other integrations have had their say.
  let config: AstroConfig
  let pages: Renderer
  let entries: Renderer

  return {
    name: 'cutdown',
    hooks: {
      [optionsHook]: () => options,

      'astro:config:setup'(context) {
        const {addContentEntryType, addPageExtension} = context as typeof context & HiddenHooks
        const warn = (text: string): void => context.logger.warn(text)
        isDev = context.command === 'dev'
        if (isDev) seedImageList(context.config.root)
        addPageExtension('.cutdown')
        addContentEntryType(createEntryType(() => entries, warn))

        const plugin = modulePlugin(async (file) => {
          const page = await pages.finish(await pages.render(file, warn), file.path)
          return toPageModule(page, file, config)
        }, images)
        // Astro has its own version of Vite, whose types differ from ours in what we do not use.
        const vite = {plugins: [plugin as {name: string}]}
        // Astro drops its cached entries when the configuration changes, but overlooks integrations.
        context.updateConfig({vite, ...{cutdown: digestOf(options)}})
      },

      'astro:config:done'(context) {
        config = context.config
        context.injectTypes({filename: 'modules.d.ts', content: moduleTypes})
        pages = new Renderer(options, config, {
          beforeBridge: checkLayout,
          onImage: (image, file) => images.add(image, file.path)
        })
        // `glob` would not read an unchanged file again, so an entry waits for its image as an import.
        const imageList = fileURLToPath(imageListOf(config.root))
        entries = new Renderer({dates: true, ...options}, config, {
          importsMissing: isDev,
          onImage: (image) => images.add(image, imageList)
        })
      }
    }
  }
}

/** The options that a site gave the integration, if it uses it. */
export function integrationOptions(config: AstroConfig): SiteOptions | undefined {
  const hook = config.integrations.map(({hooks}) => hooks[optionsHook]).find(Boolean)
  return (hook as (() => SiteOptions) | undefined)?.()
}
