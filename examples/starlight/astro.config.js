import starlight from '@astrojs/starlight'
import {defineConfig} from 'astro/config'
import cutdown from 'cutdown/astro'

export default defineConfig({
  integrations: [starlight({title: 'Tide Gauge'}), cutdown({strict: true})]
})
