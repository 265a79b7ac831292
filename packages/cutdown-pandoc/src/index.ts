export type * from './options.ts'
export {toPandoc} from './to-pandoc.ts'
export type {PandocBlock, PandocDocument, PandocInline} from './types.ts'
