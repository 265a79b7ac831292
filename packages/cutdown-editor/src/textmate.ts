import {attributes} from './textmate/attributes.ts'
import {block, comment} from './textmate/blocks.ts'
import {fences} from './textmate/fences.ts'
import {inline, link} from './textmate/inline.ts'
import {languages} from './textmate/languages.ts'
import {include, type Rule} from './textmate/rule.ts'

interface Grammar {
  name: string
  displayName: string
  scopeName: string
  fileTypes: string[]
  /** The languages that are highlighted in a fence, once the highlighter has loaded them. */
  embeddedLangsLazy: string[]
  patterns: Rule[]
  repository: Record<string, Rule>
}

/** A TextMate grammar of Cutdown, in the form that Shiki takes. As JSON, editors take it too. */
const grammar: Grammar = {
  name: 'cutdown',
  displayName: 'Cutdown',
  scopeName: 'text.cutdown',
  fileTypes: ['cutdown'],
  embeddedLangsLazy: languages.map(([name]) => name),
  ...include('block'),
  repository: {attributes, block, comment, fences, inline, link}
}

export default grammar
