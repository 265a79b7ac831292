import type {AstroConfig, AstroIntegration} from 'astro'
import {modulePlugin} from '../shared/modules.ts'
import type {SiteOptions} from '../shared/options.ts'
import {createPipeline, seedImageList} from './images.ts'
import {checkLayout, toPageModule} from './page.ts'

/** Astro's own MDX integration is built on this, which its public types leave out. */
interface PageExtensions {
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

/** Make pages of the `.cutdown` files in `src/pages`, and let components import such files. */
export function integration(options: SiteOptions = {}): AstroIntegration {
  const cutdownPlugins = [...(options.cutdownPlugins ?? []), () => checkLayout]
  const pipeline = createPipeline({...options, cutdownPlugins})
  let config: AstroConfig

  return {
    name: 'cutdown',
    hooks: {
      [optionsHook]: () => options,
      'astro:config:setup'(context) {
        const {addPageExtension} = context as typeof context & PageExtensions
        addPageExtension('.cutdown')
        if (context.command === 'dev') seedImageList(context.config.root)
        const plugin = modulePlugin(async (file) => {
          const page = await pipeline.render(file, (text) => context.logger.warn(text))
          return toPageModule(page, file, config)
        })
        // Astro has its own version of Vite, whose types differ from ours in what we do not use.
        context.updateConfig({vite: {plugins: [plugin as {name: string}]}})
      },
      'astro:config:done'(context) {
        config = context.config
        context.injectTypes({filename: 'modules.d.ts', content: moduleTypes})
      }
    }
  }
}

/** The options that a site gave the integration, if it uses it. */
export function integrationOptions(config: AstroConfig): SiteOptions | undefined {
  const hook = config.integrations.map(({hooks}) => hooks[optionsHook]).find(Boolean)
  return (hook as (() => SiteOptions) | undefined)?.()
}
