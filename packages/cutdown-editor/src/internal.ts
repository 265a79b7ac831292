// Shared among the Cutdown packages, which pin each other's version. Not public API.
export {breakLine, continueList, type Keystroke} from './enter.ts'
export {looks, type Look} from './looks.ts'
