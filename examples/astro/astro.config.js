import {defineConfig} from 'astro/config'
import cutdown from 'cutdown/astro'
import rehypeKatex from 'rehype-katex'

export default defineConfig({
  integrations: [cutdown({rehypePlugins: [rehypeKatex], strict: true})]
})
