// Shared among the Cutdown packages, which pin each other's version. Not public API.
export {isSpace, skipRun, skipSpace, skipSpaceBack} from './characters.ts'
export {
  checkLength,
  defaultMaxDepth,
  defaultMaxLength,
  defaultMaxNodes,
  maxTokensFor,
  noLimits,
  refusal,
  tooDeep,
  tooManyNodes
} from './limits.ts'
export {LineTable} from './line-table.ts'
export {scan, scanWhole, type Scan, type Scanned} from './tokenize.ts'
export {eventsOf, isGap} from './token.ts'
export {scanToCut, type CutScan} from './stream/cutting.ts'
export {scanForPreview} from './stream/preview.ts'
export {scanTail, wholeText, type Tail, type TailScan} from './stream/tail.ts'
export {Search} from './search.ts'
