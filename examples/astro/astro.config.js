import {defineConfig} from 'astro/config'
import cutdown from 'cutdown/astro'
import rehypeKatex from 'rehype-katex'

export default defineConfig({
  integrations: [cutdown({dates: true, rehypePlugins: [rehypeKatex], strict: true})]
})
