// Shared among the Cutdown packages, which pin each other's version. Not public API.
export type {ReplaceBlock} from './flow.ts'
export {documentType, toMicromarkType} from './micromark-names.ts'
export {parse, parseWithTokens, reportingRefusal, type Parsed} from './parse.ts'
export {decodeUtf8} from './utf8.ts'
