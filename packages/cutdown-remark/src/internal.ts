// Shared among the Cutdown packages, which pin each other's version. Not public API.
export {takeManTitle} from './export/man.ts'
export {childrenAsLines} from './import/blocks-as-lines.ts'
export {addComments, attributesOn, madeFrom, mergeAttributes} from './import/carry.ts'
export {nestSections} from './import/flow.ts'
export {defaultHandlers, importTree} from './import/from-mdast.ts'
export type {Handlers} from './import/importer.ts'
export {survey} from './import/survey.ts'
export {placed, pushAll, spanning} from './nodes.ts'
