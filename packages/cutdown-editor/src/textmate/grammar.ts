import {attributes} from './attributes.ts'
import {blocks, comment} from './blocks.ts'
import {fences} from './fences.ts'
import {inline, link} from './inline.ts'
import {languages} from './languages.ts'
import {include, type Rule} from './rule.ts'

/** A TextMate grammar, with the fields that Shiki adds. */
export interface Grammar {
  name: string
  displayName: string
  scopeName: string
  fileTypes: string[]
  /** The languages that are highlighted in a fence, once the highlighter has loaded them. */
  embeddedLangsLazy: string[]
  patterns: Rule[]
  repository: Record<string, Rule>
}

/**
 * The grammar for one kind of highlighter. VS Code hands it every line, but Shiki skips the empty
 * ones. There a paragraph would never end, so it ends at any line that looks like another block.
 */
export function createGrammar({seesEmptyLines}: {seesEmptyLines: boolean}): Grammar {
  const block = {patterns: blocks(seesEmptyLines)}
  return {
    name: 'cutdown',
    displayName: 'Cutdown',
    scopeName: 'text.cutdown',
    fileTypes: ['cutdown'],
    embeddedLangsLazy: languages.map(([name]) => name),
    ...include('block'),
    repository: {attributes, block, comment, fences, inline, link}
  }
}
