import {docsSchema} from '@astrojs/starlight/schema'
import {glob} from 'astro/loaders'
import {defineCollection} from 'astro:content'

export const collections = {
  docs: defineCollection({
    loader: glob({base: 'src/content/docs', pattern: '**/[^_]*.{md,mdx,cutdown}'}),
    schema: docsSchema()
  })
}
