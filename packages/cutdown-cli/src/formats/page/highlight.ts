import type {ElementContent} from 'hast'
import {all, createLowlight} from 'lowlight'
import type {VFile} from 'vfile'
import {renderInTime, type Snippet} from './snippets.ts'
import {codeStylesheet} from './stylesheet.ts'

const lowlight = createLowlight(all)
// Names that authors know from Shiki and GitHub.
lowlight.registerAlias({json: ['json5', 'jsonl'], markdown: 'mdx', xml: ['astro', 'svelte', 'vue']})

/** Highlight the code whose language is known, and return the styles that it needs. */
export function highlight(listings: readonly Snippet[], file: VFile): string {
  const known = listings.filter(({language}) => lowlight.registered(language))
  renderInTime(known, file, ({code, language, value}) => {
    code.children = lowlight.highlight(language, value).children as ElementContent[]
  })
  return known.length > 0 ? codeStylesheet : ''
}
