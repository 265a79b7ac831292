import {z} from 'astro/zod'
import {defineCollection} from 'astro:content'
import {cutdownLoader} from 'cutdown/astro'

export const collections = {
  posts: defineCollection({
    loader: cutdownLoader({base: 'src/posts', pattern: '*.cutdown'}),
    schema: ({image}) =>
      z.object({title: z.string(), summary: z.string(), date: z.date(), cover: image()})
  })
}
