import type {Text} from 'mdast'
import type {Handle, Info, Options, State} from 'mdast-util-to-markdown'

/** Characters that mdast-util-to-markdown escapes, in the places where they start no markup. */
const needlessEscapes = [
  // `12:30`. At the start of a line it may open a named block, and `:name:` is an emoji.
  /(?<=[^\n:\]])\\:(?![a-z_+-][\w+-]{0,64}\\?:)/,
  // `www.example.org` and `ann@example.org`. They are linked with or without the escape.
  /(?<=www)\\\.|\\@/,
  // `AT&T`, which is no character reference.
  /\\&(?!#?(?:\w{1,32};|$))/,
  // `2 * 3`
  /(?<=\S )\\\*(?= \S)/,
  // `list[0]`. It is no link, since the export writes no definitions.
  /(?<=\w ?)\\\[(?=[\w ,.-]{1,64}\])/
]

/** An escaped backslash comes first, so that its second half is not taken for an escape. */
const escapes = new RegExp([/\\\\/, ...needlessEscapes].map(({source}) => source).join('|'), 'gi')

/** A URL that GFM turns into a link. Up to its end, escapes and other markup do not work. */
const bareUrl = /(?:https?\\:\/\/|www\\\.)\S*/gi

/** Write text with no backslash that only other dialects of Markdown need. */
export function writeText(node: Text, _: unknown, state: State, info: Info): string {
  // The patterns look at the character before the text, where a backslash would mislead them.
  const before = /[^\\]$/.exec(info.before)?.[0] ?? '\n'
  const safe = before + escape(node.value, state, info)
  let result = ''
  let done = 0
  for (const {0: url, index} of safe.matchAll(bareUrl)) {
    const end = index + url.length
    const touchesMarkup = end === safe.length && /^[^\s|]/.test(info.after)
    if (!touchesMarkup && !/\\|&#/.test(dropNeedless(`${url} `))) continue
    result += dropNeedless(safe.slice(done, index)) + url
    done = end
  }
  return (result + dropNeedless(safe.slice(done))).slice(before.length)
}

/** `state.safe` searches the stack once for each of its many patterns, which is slow in deep nesting. */
function escape(value: string, state: State, info: Info): string {
  const {stack} = state
  state.stack = [...new Set(stack)]
  const result = state.safe(value, info)
  state.stack = stack
  return result
}

function dropNeedless(text: string): string {
  return text.replace(escapes, (match) => (match === '\\\\' ? match : match.slice(1)))
}

/** A reader with no directives takes their attributes for text, which must hold no tag or link. */
export function withInertAttributes(directives: Options): Options {
  const write = directives.handlers?.containerDirective
  if (!write) return directives
  const containerDirective: Handle = (...parameters) =>
    write(...parameters).replace(/^[^\n]*/, (opener) =>
      opener.replace(/[<[`]/g, (character) => `&#${character.charCodeAt(0)};`)
    )
  return {...directives, handlers: {...directives.handlers, containerDirective}}
}
