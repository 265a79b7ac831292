import type {EleventyConfig} from './eleventy/api.ts'
import {addFilter} from './eleventy/filter.ts'
import {createLanguage} from './eleventy/language.ts'
import {Renderer} from './eleventy/renderer.ts'
import type {SiteOptions} from './shared/options.ts'

export type {PageHeading} from './shared/headings.ts'
export type {SiteOptions} from './shared/options.ts'

/** For `addPlugin`: make pages of `.cutdown` files, and add the filter `cutdown`. */
export default function cutdown(eleventyConfig: object, options: SiteOptions = {}): void {
  const config = eleventyConfig as EleventyConfig
  const renderer = new Renderer(config, options)
  config.addTemplateFormats('cutdown')
  config.addExtension('cutdown', createLanguage(config, renderer))
  addFilter(config, renderer)
}
