export {format} from './format/format.ts'
export type * from './options.ts'
export {cutdownStringify} from './plugin.ts'
export {toCutdown} from './to-cutdown.ts'
