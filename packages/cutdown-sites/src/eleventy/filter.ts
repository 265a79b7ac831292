import {VFile} from 'vfile'
import type {EleventyConfig, FilterContext} from './api.ts'
import type {Job, Renderer} from './renderer.ts'

type Callback = (error: Error | null, html?: string) => void

/** The filter `cutdown`: a string to HTML, with the values of its variables as an argument. */
export function addFilter(config: EleventyConfig, renderer: Renderer): void {
  config.addAsyncFilter('cutdown', async function (...values) {
    return (await renderer.render(toJob(this, values))).html
  })

  // Nunjucks drops, without a word, what a filter in a macro gives late. So answer at once if we can.
  config.addNunjucksAsyncFilter('cutdown', function (...values) {
    const callback = values.pop() as Callback
    renderer.run(toJob(this, values), ({html}) => callback(null, html), callback)
  })
}

function toJob({page}: FilterContext, [text, variables]: unknown[]): Job {
  // Lines and columns are the string's own, so the name must not look like a place in the page.
  const path = `${page?.inputPath ?? 'template'} (cutdown filter)`
  const value = (text as {toString(): string} | null | undefined)?.toString() ?? ''
  return {
    file: new VFile({path, value}),
    isFragment: true,
    variables: typeof variables === 'object' ? {...variables} : {}
  }
}
