// Shared among the Cutdown packages, which pin each other's version. Not public API.
export {fixAll} from './fix-all.ts'
export {applyFixes} from './fixes.ts'
export {checkLinks} from './links/check-links.ts'
export {summaryOf, type LinkSummary} from './links/summary.ts'
export {lint} from './lint.ts'
export {checkRules, conversionRules, ruleNames} from './options.ts'
export {hasUnspaced} from './scripts.ts'
