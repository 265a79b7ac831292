// Shared with the command, which pins this package's version. Not public API.
export {attr, div, otherLineEndings, span, text} from './elements.ts'
export {layOut, longestWord} from './table-layout.ts'
export type {Attr, MetaValue, PandocElement, Row} from './types.ts'
