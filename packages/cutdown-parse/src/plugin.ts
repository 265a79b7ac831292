import type {Document} from 'cutdown-ast'
import type {Plugin} from 'unified'
import {fromCutdown} from './from-cutdown.ts'
import type {ParseOptions, ParseSettings} from './options.ts'

declare module 'unified' {
  // eslint-disable-next-line @typescript-eslint/no-empty-object-type -- merges by extending
  interface Settings extends ParseSettings {}
}

/** Parse Cutdown. Options are the processor's `settings`, then the plugin's own. */
export const cutdownParse: Plugin<[(ParseOptions | null | undefined)?], string, Document> =
  function (options) {
    this.parser = (text, file) => {
      const extensions = [...(this.data('cutdownExtensions') ?? []), ...(options?.extensions ?? [])]
      // From the bytes, where there are some: in `text` a decoding error looks like any U+FFFD.
      const source = ArrayBuffer.isView(file.value) ? file.value : text
      return fromCutdown(source, {...this.data('settings'), ...options, extensions, file})
    }
  }
