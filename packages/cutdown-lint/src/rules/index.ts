import type {Rule} from '../finding.ts'
import type {RuleName} from '../options.ts'
import {brokenLink} from './broken-link.ts'
import {conversionRuleTable} from './conversion.ts'
import {duplicateDefinition} from './duplicate-definition.ts'
import {duplicateId} from './duplicate-id.ts'
import {headingSkip} from './heading-skip.ts'
import {markdownSyntax} from './markdown-syntax/index.ts'
import {missingAlt} from './missing-alt.ts'
import {missingBlankLine} from './missing-blank-line.ts'
import {mistypedMarkup} from './mistyped-markup.ts'
import {raggedTable} from './ragged-table.ts'
import {splitList} from './split-list.ts'
import {undefinedReference} from './undefined-reference.ts'
import {unusedDefinition} from './unused-definition.ts'
import {variableInUrl} from './variable-in-url.ts'

/** The rule `schema` is made from its settings, by `schemaRuleOf`. */
export const builtInRules: Readonly<Record<Exclude<RuleName, 'schema'>, Rule>> = {
  ...conversionRuleTable,
  'markdown-syntax': markdownSyntax,
  'missing-blank-line': missingBlankLine,
  'split-list': splitList,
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
