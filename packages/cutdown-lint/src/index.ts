export type {Edit, Suggestion} from './fixes.ts'
export {fix, lint, type CheckOptions, type FixOptions} from './lint.ts'
export type {LintOptions, LintSettings, RuleName, RuleSetting} from './options.ts'
export {cutdownLint} from './plugin.ts'
