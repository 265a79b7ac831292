import type {Cascade, EleventyConfig, Template} from './api.ts'

interface TemplateConfig {
  getConfig(): {markdownTemplateEngine: string | false}
}

interface Eleventy {
  RenderPlugin: {String(text: string, language: string, options: object): Promise<Template>}
}

/** Fills in a permalink or an `eleventyComputed` string. */
export type RenderString = (text: string, data: Cascade) => Promise<unknown>

/** Such strings are data, not Cutdown: they get the template language that Markdown's get. */
export function createStringRenderer(config: EleventyConfig): RenderString {
  let templateConfig: TemplateConfig
  let extensionMap: unknown
  config.on('eleventy.config', (value: TemplateConfig) => (templateConfig = value))
  config.on('eleventy.extensionmap', (value) => (extensionMap = value))

  return async (text, data) => {
    const language = templateConfig.getConfig().markdownTemplateEngine
    if (!language || !text.includes('{')) return text
    // @ts-expect-error: Eleventy has no type declarations
    const {RenderPlugin} = (await import('@11ty/eleventy')) as Eleventy
    const template = await RenderPlugin.String(text, language, {templateConfig, extensionMap})
    return template(data)
  }
}
