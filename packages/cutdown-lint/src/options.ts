import type {SyntaxExtension} from 'cutdown-tokenizer'
import type {Schema} from './schema/types.ts'

const conversionRuleNames = [
  'glued-words',
  'markdown-heading',
  'markdown-code',
  'markdown-front-matter',
  'accidental-markup',
  'meta-value',
  'list-number',
  'schema'
] as const

const otherRuleNames = [
  'markdown-syntax',
  'missing-blank-line',
  'split-list',
  'mistyped-markup',
  'variable-in-url',
  'undefined-reference',
  'unused-definition',
  'duplicate-definition',
  'duplicate-id',
  'broken-link',
  'ragged-table',
  'heading-skip',
  'missing-alt'
] as const

export type ConversionRuleName = (typeof conversionRuleNames)[number]

/** The name of a lint rule, which is also the `ruleId` of its findings. */
export type RuleName = ConversionRuleName | (typeof otherRuleNames)[number]

/** `false` is `'off'`. `true` and `'on'` are `'warn'`. `'error'` makes findings fatal. */
export type RuleSetting = boolean | 'off' | 'on' | 'warn' | 'error'

/** The linter's options that also work as unified settings. */
export interface LintSettings {
  /** Settings by rule, for those of plugins too. A built-in rule that is left out warns. */
  rules?:
    | {readonly [Name in RuleName | (string & {})]?: RuleSetting | null | undefined}
    | null
    | undefined
  /** What the rule `schema` holds documents to. */
  schema?: Schema | null | undefined
}

/** Options of `cutdownLint`. */
export interface LintOptions extends LintSettings {
  /** Extensions that the source was parsed with, after those that plugins have added. */
  extensions?: readonly SyntaxExtension[] | null | undefined
}

type Rules = NonNullable<LintSettings['rules']>

export const ruleNames: readonly RuleName[] = [...conversionRuleNames, ...otherRuleNames]

/**
 * Turns off all but the rules that a conversion reports, which are about text that is lost or
 * changed, and the schema. It does not name those, so it can be spread over a user's settings.
 */
export const conversionRules: Rules = Object.fromEntries(
  otherRuleNames.map((name) => [name, false])
)

export function isRuleName(name: string): name is RuleName {
  return (ruleNames as readonly string[]).includes(name)
}

export function isOn(setting: RuleSetting | null | undefined): boolean {
  return setting !== false && setting !== 'off'
}
