import type {LintSettings} from 'cutdown-lint'
import type {MatterOptions} from 'cutdown-matter'
import type {ParseExtension, ParseSettings} from 'cutdown-parse'
import type {HastExtension, RehypeOptions} from 'cutdown-rehype'
import type {Pluggable} from 'unified'

/** Plugins as unified takes them. The name of a package may stand for the plugin that it exports. */
export type PluginList = ReadonlyArray<Pluggable | string | readonly [string, ...unknown[]]>

/** What every site generator's adapter takes: these, and the options of the parser and the bridge. */
export interface SiteOptions extends ParseSettings, MatterOptions, LintSettings, RehypeOptions {
  /** Extensions, for the parser and the bridge alike. */
  extensions?: ReadonlyArray<ParseExtension & HastExtension> | null | undefined
  /** Plugins for Markdown's tree, whose changes are kept. They run first, and may be async. */
  remarkPlugins?: PluginList | null | undefined
  /** Plugins for the Cutdown tree. They run next, and may be async. */
  cutdownPlugins?: PluginList | null | undefined
  /** Plugins for the HTML tree. They run after headings have their ids, and may be async. */
  rehypePlugins?: PluginList | null | undefined
  /** Fail on any warning, those of plugins included. Default: `false`. */
  strict?: boolean | null | undefined
}

type Given<Options> = {[Key in keyof Options]?: NonNullable<Options[Key]>}

/** Options without those that are `null` or `undefined`, so that they hide no default. */
export function given<Options extends object>(options: Options | null | undefined): Given<Options> {
  const entries = Object.entries(options ?? {})
  return Object.fromEntries(
    entries.filter(([, value]) => value !== null && value !== undefined)
  ) as Given<Options>
}
