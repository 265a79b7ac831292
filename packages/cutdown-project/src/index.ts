export {checkDocument, fixDocument, type Checked} from './check.ts'
export {
  configurationNames,
  Configurations,
  type Configuration,
  type ConfigurationOptions,
  type Overrides,
  type PluginEntry
} from './configuration/configurations.ts'
export type {Settings} from './configuration/settings.ts'
export {StageSorter, type Stage} from './configuration/stage.ts'
export {parseDocument, readMatter, transform, type ParsedDocument} from './document.ts'
export {explain, FileError, UsageError} from './errors.ts'
export {checkEncoding, decode, type Decoded} from './files/encoding.ts'
export {ignoreFileName, ignoreTest, type IgnoreOptions, type IgnoreTest} from './files/ignore.ts'
export {displayPath, isHidden, isWithin, languageOf, statOf, type Language} from './files/paths.ts'
export {checkSize, readDocument} from './files/read.ts'
export {leadsToIgnored, walk, type Found, type WalkOptions} from './files/walk.ts'
export {linksOf, type DocumentLinks} from './links/document-links.ts'
export {candidatesOf, LinkIndex} from './links/link-index.ts'
