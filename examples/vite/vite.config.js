import cutdown from 'cutdown/vite'
import rehypeHighlight from 'rehype-highlight'
import {defineConfig} from 'vite'

export default defineConfig({
  plugins: [cutdown({rehypePlugins: [rehypeHighlight], strict: true})]
})
