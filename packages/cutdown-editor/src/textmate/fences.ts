import {attributeBlock, attributeChain} from './attributes.ts'
import {languages} from './languages.ts'
import {groups, include, lineStart, scope, type Rule} from './rule.ts'

const {raw} = String

const kinds = {
  code: {character: '`', name: 'markup.fenced_code.block'},
  math: {character: raw`\$`, name: 'markup.math.block'},
  meta: {character: '~', name: 'meta.frontmatter'}
}

/** Three of a character, unless the line has more of them, as inline code may. */
function opener(character: string): string {
  return `${character}{3}(?!${character}|.*${character}{3})`
}

export const fenceStart: string = Object.values(kinds)
  .map(({character}) => opener(character))
  .join('|')

/** A fence whose opening line has this `info`. Its content is in `language`, if there is one. */
function fence(kind: keyof typeof kinds, info: string, language?: string): Rule {
  const {character, name} = kinds[kind]
  const marker = `${character}{3}`
  const [, embedded] = languages.find(([each]) => each === language) ?? []
  return {
    name: scope(name),
    begin: raw`(${opener(character)})[ \t]*+(${info})(?:[ \t]*+(${attributeBlock}${attributeChain}))?[ \t]*+$`,
    end: raw`${lineStart}[ \t]*(${marker})[ \t]*$`,
    beginCaptures: groups(
      'punctuation.definition.fence',
      'entity.name.type.language',
      include('attributes')
    ),
    endCaptures: groups('punctuation.definition.fence'),
    // A highlighter that lacks the language drops this rule, and goes on to the plain one.
    ...(embedded
      ? {
          patterns: [
            {
              contentName: `meta.embedded.block.${language}`,
              begin: raw`\G`,
              // Unlike `end`, this also stops a string or a comment that the code leaves open.
              while: raw`${lineStart}(?![ \t]*${marker}[ \t]*$)`,
              patterns: [{include: embedded}]
            }
          ]
        }
      : {contentName: scope('markup.raw.block')})
  }
}

/** Any text up to the attributes, word by word, so that a run of spaces is read once. */
const anyInfo = raw`(?:[ \t]*+[^ \t\n][^ \t\n{]*+)*?`

function oneOf(names: readonly string[]): string {
  return raw`(?i:${names.join('|').replaceAll('+', raw`\+`)})(?![^ \t\n{])${anyInfo}`
}

export const fences: Rule = {
  patterns: [
    ...languages.map(([name, , ...aliases]) => fence('code', oneOf([name, ...aliases]), name)),
    fence('code', anyInfo),
    fence('math', anyInfo, 'latex'),
    fence('math', anyInfo),
    fence('meta', oneOf(['json']), 'json'),
    fence('meta', oneOf(['toml']), 'toml'),
    fence('meta', `(?!(?i:json|toml))${anyInfo}`, 'yaml'),
    fence('meta', anyInfo)
  ]
}
