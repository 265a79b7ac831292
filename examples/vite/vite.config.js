import {callouts} from 'cutdown'
import cutdown from 'cutdown/vite'
import rehypeHighlight from 'rehype-highlight'
import {defineConfig} from 'vite'

export default defineConfig({
  plugins: [
    cutdown({blocks: callouts, dates: true, rehypePlugins: [rehypeHighlight], strict: true})
  ]
})
