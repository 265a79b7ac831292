export type {Edit} from './fixes.ts'
export type {LintOptions, LintSettings, RuleName, RuleSetting} from './options.ts'
export {cutdownLint} from './plugin.ts'
