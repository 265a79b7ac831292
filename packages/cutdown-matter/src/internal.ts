// Shared among the Cutdown packages, which pin each other's version. Not public API.
export {toDate, toIsoTimestamp} from './dates.ts'
export {addMatter, readMeta} from './matter.ts'
export {locateKeys} from './locate.ts'
export {isPlainYaml} from './yaml.ts'
