// Shared among the Cutdown packages, which pin each other's version. Not public API.
export {words} from './attributes.ts'
export {element, text, wrap} from './build.ts'
export {calloutNames} from 'cutdown-ast/internal'
export {calloutsStylesheet} from './callouts/stylesheet.ts'
export {rememberCodeAttributes} from './code-attributes.ts'
export {plainCode} from './handlers/code.ts'
export {addHeadingIds, findHeadings} from './heading-ids.ts'
export {
  depthOf,
  headingIdsOf,
  isAside,
  listAnchors,
  listHeadings,
  type Anchor,
  type PageHeading
} from './outline.ts'
export {safeUrl} from './url.ts'
export {Variables} from './variables.ts'
export {visitElements} from './visit.ts'
export {createEarlyConverter, usesOnlyBuiltIns} from './early.ts'
