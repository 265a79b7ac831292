export {mentionExtension, type Mention, type MentionOptions} from './extension.ts'
export {cutdownMention} from './plugin.ts'
