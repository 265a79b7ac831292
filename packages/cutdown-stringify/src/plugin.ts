import type {Document} from 'cutdown-ast'
import type {Plugin} from 'unified'
import {keepSource} from './patch/keep-source.ts'
import type {StringifyOptions, StringifySettings} from './options.ts'

declare module 'unified' {
  // eslint-disable-next-line @typescript-eslint/no-empty-object-type -- merges by extending
  interface Settings extends StringifySettings {}
}

/**
 * Write Cutdown. All that is unchanged since the tree was parsed keeps its source, byte for byte.
 * Options are the processor's `settings`, then the plugin's own.
 */
export const cutdownStringify: Plugin<[(StringifyOptions | null | undefined)?], Document, string> =
  function (options) {
    this.compiler = (tree, file) => {
      const extensions = [...(this.data('cutdownExtensions') ?? []), ...(options?.extensions ?? [])]
      const settings = this.data('settings')
      // An option that is `null` is not given, so the setting counts.
      const padTables = options?.padTables ?? settings?.padTables
      const fileGroups = options?.fileGroups ?? settings?.fileGroups
      return keepSource(tree as Document, file, {extensions, fileGroups, padTables})
    }
  }
