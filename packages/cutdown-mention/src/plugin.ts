import type {Plugin} from 'unified'
import {mentionExtension, type MentionOptions} from './extension.ts'

/** Add `@name` to Cutdown: to the parser, and to each output. */
export const cutdownMention: Plugin<[(MentionOptions | null | undefined)?]> = function (options) {
  const data = this.data()
  data.cutdownExtensions ??= []
  data.cutdownExtensions.push(mentionExtension(options))
}
