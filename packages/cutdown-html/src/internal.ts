// Shared among the Cutdown packages, which pin each other's version. Not public API.
export {serialize} from './serialize.ts'
