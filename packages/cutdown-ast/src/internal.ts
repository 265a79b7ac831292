// Shared among the Cutdown packages, which pin each other's version. Not public API.
export {childrenOf, markAsTitle, titleOf} from './children.ts'
export {expectNode} from './expect-node.ts'
export {languageOf, markLanguage} from './language.ts'
export {parseLocalUrl, type LocalUrl} from './local-url.ts'
export {originOf, setOrigin, type Origin} from './origin.ts'
export {report, type Report} from './report.ts'
export {chineseOrJapanese} from './scripts.ts'
export {findMeta} from './spec.ts'
