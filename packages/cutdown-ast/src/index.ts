export type {NamedExtension} from './extension.ts'
export type * from './nodes.ts'
export {toSpecAst, type SpecNode} from './spec.ts'
