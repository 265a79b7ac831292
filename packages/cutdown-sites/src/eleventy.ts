import type {EleventyConfig} from './eleventy/api.ts'
import {addFilter} from './eleventy/filter.ts'
import {createLanguage} from './eleventy/language.ts'
import {Renderer} from './eleventy/renderer.ts'
import type {SiteOptions} from './shared/options.ts'

export type {PageHeading} from 'cutdown-rehype/internal'
export type {SiteOptions} from './shared/options.ts'

/** For `addPlugin`: make pages of `.cutdown` files, and add the filter `cutdown`. */
export default function cutdown(eleventyConfig: object, options?: SiteOptions | null): void {
  const config = eleventyConfig as EleventyConfig
  if (!config.virtualTemplates) {
    throw new Error(
      '`cutdown/eleventy` needs Eleventy 3 or later: run `npm install @11ty/eleventy@3`'
    )
  }
  const renderer = new Renderer(config, options)
  config.addTemplateFormats('cutdown')
  config.addExtension('cutdown', createLanguage(config, renderer))
  addFilter(config, renderer)
}
