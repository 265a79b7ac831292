export type {
  ExportState,
  MdastExtension,
  MdastHandler,
  MdastSettings,
  ToMdastOptions
} from './export/options.ts'
export {toMdast} from './export/to-mdast.ts'
export {fromMdast, type FromMdastOptions} from './import/from-mdast.ts'
export {cutdownRemark, remarkCutdown, type RemarkBridgeOptions} from './plugins.ts'
