import type {ParseExtension, ParseSettings} from 'cutdown-parse'
import type {HastExtension, RehypeOptions} from 'cutdown-rehype'
import type {PluggableList} from 'unified'

/** What every site generator's adapter takes: these, and the options of the parser and the bridge. */
export interface SiteOptions extends ParseSettings, RehypeOptions {
  /** Extensions, for the parser and the bridge alike. */
  extensions?: ReadonlyArray<ParseExtension & HastExtension> | undefined
  /** Plugins for the Cutdown tree. They run after Meta is read, and may be async. */
  cutdownPlugins?: PluggableList | undefined
  /** Plugins for the HTML tree. They run after headings have their ids, and may be async. */
  rehypePlugins?: PluggableList | undefined
  /** Fail on any warning, those of plugins included. Default: `false`. */
  strict?: boolean | undefined
}
