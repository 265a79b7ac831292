// Shared among the Cutdown packages, which pin each other's version. Not public API.
export {addHeadingIds, findHeadings} from './heading-ids.ts'
export {listAnchors, listHeadings, type Anchor, type PageHeading} from './outline.ts'
export {visitElements} from './visit.ts'
