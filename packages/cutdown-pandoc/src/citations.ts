import {text} from './elements.ts'
import type {Citation, PandocInline} from './types.ts'

/** What stands before a key, a `-` that hides the author, the key, and what follows it. */
const citationParts = /^(?:([^@]*?)(-?)@)?([^\s,;]*)(.*)$/s

/**
 * The citation for the target of `[][@target]`. As in Pandoc's Markdown, a locator may follow the
 * key, and further keys follow a semicolon: `knuth84, p. 33; see @lamport94`.
 */
export function cite(target: string): PandocInline {
  const citations = `@${target}`.split(/;(?=[^;@]*@)/).map((part): Citation => {
    const [, prefix = '', dash, key = '', suffix = ''] = citationParts.exec(part) ?? []
    return {
      citationId: key,
      citationPrefix: text(prefix.trim()),
      citationSuffix: text(suffix),
      citationMode: {t: dash ? 'SuppressAuthor' : 'NormalCitation'},
      citationNoteNum: 0,
      citationHash: 0
    }
  })
  return {t: 'Cite', c: [citations, text(`[@${target}]`)]}
}
