export type * from './options.ts'
export {cutdownRehype} from './plugin.ts'
export {sanitizeSchema} from './sanitize-schema.ts'
export {toHast} from './to-hast.ts'
