export {cutdownMatter} from './plugin.ts'
