import type {Attributed} from 'cutdown-ast'
import type {PandocExtension} from 'cutdown-pandoc'
import type {ParseExtension} from 'cutdown-parse'
import type {HastExtension} from 'cutdown-rehype'
import type {MdastExtension} from 'cutdown-remark'
import type {StringifyExtension} from 'cutdown-stringify'
import {mention} from './construct.ts'

/** `@name`. */
export interface Mention extends Attributed {
  type: 'Mention'
  /** The name, without the `@`. */
  value: string
}

declare module 'cutdown-ast' {
  interface InlineContentMap {
    mention: Mention
  }
}

/** Options of `cutdownMention` and `mentionExtension`. */
export interface MentionOptions {
  /** Gives a name its URL, or nothing for no link; or a URL in which `{name}` stands for it. */
  url?: string | ((name: string) => string | null | undefined) | null | undefined
}

/** The extension behind `cutdownMention`, for the functions that take `extensions`. */
export function mentionExtension(
  options?: MentionOptions | null
): ParseExtension & HastExtension & StringifyExtension & MdastExtension & PandocExtension {
  const url = options?.url
  const urlOf = (name: string): string | undefined =>
    (typeof url === 'string' ? url.replaceAll('{name}', encodeURIComponent(name)) : url?.(name)) ??
    undefined

  return {
    name: 'mention',
    inline: [mention],

    fromTokens: {
      mention: (token, build) => ({type: 'Mention', value: build.text(token)})
    },

    toHast: {
      Mention(state, node) {
        const target = urlOf(node.value)
        const href = target && state.safeUrl(target, node)
        return {
          type: 'element',
          tagName: href ? 'a' : 'span',
          properties: href ? {className: ['mention'], href} : {className: ['mention']},
          children: [{type: 'text', value: typed(node)}]
        }
      }
    },

    toCutdown: {inline: {Mention: typed}},

    toMdast: {
      Mention(node: Mention) {
        const text = {type: 'text', value: typed(node)} as const
        const target = urlOf(node.value)
        return target ? {type: 'link', url: target, children: [text]} : text
      }
    },

    toPandoc: {
      Mention(node: Mention, state) {
        const target = urlOf(node.value)
        const href = target && state.safeUrl(target, node)
        const text = state.text(typed(node))
        return href
          ? {t: 'Link', c: [['', ['mention'], []], text, [href, '']]}
          : {t: 'Span', c: [['', ['mention'], []], text]}
      }
    }
  }
}

function typed({value}: Mention): string {
  return `@${value}`
}
