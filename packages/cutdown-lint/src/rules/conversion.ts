import type {Rule} from '../finding.ts'
import type {ConversionRuleName} from '../options.ts'
import {accidentalMarkup} from './accidental-markup/index.ts'
import {gluedWords} from './glued-words.ts'
import {listNumber} from './list-number.ts'
import {markdownCode} from './markdown-code.ts'
import {markdownFrontMatter} from './markdown-front-matter.ts'
import {markdownHeading} from './markdown-heading.ts'
import {metaValue} from './meta-value.ts'

/** The rules that a conversion reports. They stand apart, so that the command need not load the rest. */
export const conversionRuleTable: Readonly<Record<Exclude<ConversionRuleName, 'schema'>, Rule>> = {
  'glued-words': gluedWords,
  'markdown-heading': markdownHeading,
  'markdown-code': markdownCode,
  'markdown-front-matter': markdownFrontMatter,
  'accidental-markup': accidentalMarkup,
  'meta-value': metaValue,
  'list-number': listNumber
}
