import type {Rule} from '../finding.ts'
import type {RuleName} from '../options.ts'
import {accidentalMarkup} from './accidental-markup/index.ts'
import {brokenLink} from './broken-link.ts'
import {duplicateDefinition} from './duplicate-definition.ts'
import {duplicateId} from './duplicate-id.ts'
import {gluedWords} from './glued-words.ts'
import {headingSkip} from './heading-skip.ts'
import {listNumber} from './list-number.ts'
import {markdownCode} from './markdown-code.ts'
import {markdownFrontMatter} from './markdown-front-matter.ts'
import {markdownHeading} from './markdown-heading.ts'
import {markdownSyntax} from './markdown-syntax/index.ts'
import {metaValue} from './meta-value.ts'
import {missingAlt} from './missing-alt.ts'
import {missingBlankLine} from './missing-blank-line.ts'
import {mistypedMarkup} from './mistyped-markup.ts'
import {raggedTable} from './ragged-table.ts'
import {splitList} from './split-list.ts'
import {undefinedReference} from './undefined-reference.ts'
import {unusedDefinition} from './unused-definition.ts'
import {variableInUrl} from './variable-in-url.ts'

/** The rule `schema` is made from its settings, by `schemaRuleOf`. */
export const rules: Readonly<Record<Exclude<RuleName, 'schema'>, Rule>> = {
  'glued-words': gluedWords,
  'markdown-heading': markdownHeading,
  'markdown-code': markdownCode,
  'markdown-front-matter': markdownFrontMatter,
  'markdown-syntax': markdownSyntax,
  'missing-blank-line': missingBlankLine,
  'split-list': splitList,
  'accidental-markup': accidentalMarkup,
  'meta-value': metaValue,
  'list-number': listNumber,
  'mistyped-markup': mistypedMarkup,
  'variable-in-url': variableInUrl,
  'undefined-reference': undefinedReference,
  'unused-definition': unusedDefinition,
  'duplicate-definition': duplicateDefinition,
  'duplicate-id': duplicateId,
  'broken-link': brokenLink,
  'ragged-table': raggedTable,
  'heading-skip': headingSkip,
  'missing-alt': missingAlt
}
