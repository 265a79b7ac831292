import cutdownGrammar from 'cutdown/textmate'
import type {Element, Root} from 'hast'
import {toString} from 'hast-util-to-string'
import {bundledLanguages, getSingletonHighlighter, type ThemeRegistration} from 'shiki'
import {visit} from 'unist-util-visit'

interface CodeBlock {
  pre: Element
  code: Element
  language: string
}

/** The colours are the stylesheet's variables, so one theme serves for light and dark. */
const theme: ThemeRegistration = {
  name: 'manual',
  fg: 'inherit',
  settings: [
    {scope: ['comment', 'punctuation.definition.comment'], settings: {foreground: 'var(--muted)'}},
    {
      scope: ['storage', 'keyword.control', 'entity.name.tag', 'entity.other.attribute-name'],
      settings: {foreground: 'var(--purple)'}
    },
    {
      scope: ['string', 'markup.raw', 'markup.inline.raw', 'markup.math'],
      settings: {foreground: 'var(--rust)'}
    },
    {
      scope: ['constant', 'support.type.property-name', 'markup.underline.link'],
      settings: {foreground: 'var(--blue)'}
    },
    {
      scope: ['entity.name.function', 'text.cutdown punctuation'],
      settings: {foreground: 'var(--accent)'}
    },
    {scope: ['markup.heading', 'markup.bold'], settings: {fontStyle: 'bold'}},
    {scope: ['markup.italic'], settings: {fontStyle: 'italic'}}
  ]
}

/** Colour each code block in a language that Shiki knows, or in Cutdown. Others stay plain. */
export async function highlightCode(page: Root): Promise<void> {
  for (const {code, language} of codeBlocksOf(page)) {
    if (language !== 'cutdown' && !Object.hasOwn(bundledLanguages, language)) continue
    const grammar = language === 'cutdown' ? cutdownGrammar : language
    const shiki = await getSingletonHighlighter({langs: [grammar], themes: [theme]})
    const [pre] = shiki.codeToHast(toString(code), {lang: language, theme: 'manual'}).children
    const coloured = pre?.type === 'element' ? pre.children[0] : undefined
    if (coloured?.type === 'element') code.children = coloured.children
  }
}

/** The code blocks that name their language. */
export function codeBlocksOf(page: Root): CodeBlock[] {
  const blocks: CodeBlock[] = []
  visit(page, 'element', (pre) => {
    const [code] = pre.children
    if (pre.tagName !== 'pre' || code?.type !== 'element') return
    const language = /^language-(.+)/.exec(String(code.properties.className))?.[1]
    if (language) blocks.push({pre, code, language})
  })
  return blocks
}
