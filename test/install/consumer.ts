// A user's program. It must compile under `strict`, with no cast, against the installed package.
import {cutdownLint, cutdownMatter, cutdownMention, cutdownParse, cutdownRehype} from 'cutdown'
import {cutdownRemark, cutdownStringify, fromCutdown, fromTokens, remarkCutdown} from 'cutdown'
import {sanitizeSchema, type Attributed, type Extension, type InlineContent} from 'cutdown'
import {markdownParse} from 'cutdown/markdown'
import {cutdownHtml, cutdownSyntax} from 'cutdown/micromark'
import {micromark, parse, postprocess, preprocess} from 'micromark'
import rehypeSanitize from 'rehype-sanitize'
import rehypeStringify from 'rehype-stringify'
import remarkParse from 'remark-parse'
import remarkStringify from 'remark-stringify'
import {unified} from 'unified'
import {visit} from 'unist-util-visit'

const file = await unified()
  .data('settings', {strict: true})
  .use(cutdownParse)
  .use(cutdownMention, {url: (name) => `/people/${name}`})
  .use(cutdownMatter)
  .use(cutdownLint)
  .use(cutdownRehype, {sections: true})
  .use(rehypeSanitize, sanitizeSchema)
  .use(rehypeStringify)
  .process('= Hello')

export const edition: string | undefined = file.data.cutdown?.edition
export const toMarkdown = unified().use(cutdownParse).use(cutdownRemark).use(remarkStringify)
export const fromMarkdown = unified().use(remarkParse).use(remarkCutdown).use(cutdownStringify)
export const fromSite = unified()
  .data('settings', {dialects: {emoji: false}})
  .use(markdownParse, {files: []})
  .use(cutdownStringify)

interface Mark extends Attributed {
  type: 'Mark'
  children: InlineContent[]
}

declare module 'cutdown' {
  interface InlineContentMap {
    mark: Mark
  }
}

const mark: Extension = {
  name: 'mark',
  fromTokens: {mark: (token, build) => ({type: 'Mark', children: build.inlines(token)})},
  toCutdown: {inline: {Mark: () => ({before: '%%', after: '%%'})}}
}

const tree = fromCutdown('@a', {extensions: [mark]})
visit(tree, 'Mention', (node) => void node.value.toUpperCase())
visit(tree, 'Mark', (node) => void node.children.length)
// @ts-expect-error: the types are real, and not `any`
visit(tree, 'Section', (node) => void node.level.toUpperCase())

const extensions = [cutdownSyntax()]
fromTokens(
  postprocess(
    parse({extensions})
      .document()
      .write(preprocess()('a', null, true))
  )
)
micromark('= a', {
  extensions,
  htmlExtensions: [
    cutdownHtml(),
    {
      exit: {
        cutdownHeading(token) {
          this.raw(this.encode(this.sliceSerialize(token)))
        }
      }
    }
  ]
})
