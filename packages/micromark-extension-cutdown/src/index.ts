export {cutdownHtml} from './html.ts'
export {cutdownSyntax} from './syntax.ts'
export type {CutdownTokenTypeMap} from './token-types.ts'
