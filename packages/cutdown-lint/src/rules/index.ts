import type {Rule} from '../finding.ts'
import type {RuleName} from '../options.ts'
import {brokenLink} from './broken-link.ts'
import {gluedWords} from './glued-words.ts'

export const rules: Readonly<Partial<Record<RuleName, Rule>>> = {
  'glued-words': gluedWords,
  'broken-link': brokenLink
}
