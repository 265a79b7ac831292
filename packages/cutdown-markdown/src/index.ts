export type {MarkdownDialects, MarkdownOptions} from './options.ts'
export {markdownParse} from './plugin.ts'
