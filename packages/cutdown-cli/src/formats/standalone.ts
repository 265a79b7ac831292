import type {Element, Root} from 'hast'
import {toString} from 'hast-util-to-string'
import rehypeDocument from 'rehype-document'
import rehypeSlug from 'rehype-slug'
import {EXIT, visitParents} from 'unist-util-visit-parents'
import {VFile} from 'vfile'
import {stylesheet} from './stylesheet.ts'

export function addHeadingIds(root: Root): void {
  rehypeSlug()(root)
}

/** Put content in a complete page, which the file's Meta describes. */
export function pageOf(content: Root, file: VFile): Root {
  // A plugin has made one already.
  if (content.children.some(({type}) => type === 'doctype')) return content

  const matter = (file.data.matter ?? {}) as Record<string, unknown>
  const [title, lang, language, dir, description] = [
    'title',
    'lang',
    'language',
    'dir',
    'description'
  ].map((key) =>
    typeof matter[key] === 'string' || typeof matter[key] === 'number'
      ? String(matter[key])
      : undefined
  )
  const main = {type: 'element', tagName: 'main', properties: {}, children: content.children}
  const wrap = rehypeDocument({
    title: title || firstHeadingOf(content) || file.stem || 'Untitled',
    // `und` says that the language is not known, where the default would claim English.
    language: lang || language || 'und',
    dir: (['ltr', 'rtl', 'auto'] as const).find((value) => value === dir),
    meta: description ? {name: 'description', content: description} : [],
    style: stylesheet
  })
  // Not our file, whose `title` it would take as it is: an object there would become elements.
  return wrap({type: 'root', children: [main as Element]}, new VFile())
}

function firstHeadingOf(root: Root): string | undefined {
  let text: string | undefined
  visitParents(root, 'element', (node) => {
    // The notes have a heading too, but it is not the author's.
    if ('dataFootnotes' in node.properties) return EXIT
    if (!/^h[1-6]$/.test(node.tagName)) return undefined
    text = toString(node).trim()
    return EXIT
  })
  return text
}
