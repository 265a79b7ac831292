export {cutdownMatter, type MatterOptions} from './plugin.ts'
