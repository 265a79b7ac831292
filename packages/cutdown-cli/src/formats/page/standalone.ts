import {calloutsStylesheet, element, listHeadings} from 'cutdown-rehype/internal'
import type {ElementContent, Root} from 'hast'
import rehypeDocument from 'rehype-document'
import {VFile} from 'vfile'
import {matterText} from './matter.ts'
import {findSnippets} from './snippets.ts'
import {stylesheet} from './stylesheet.ts'

/** Put content in a complete page, which the file's Meta describes. It needs no other file. */
export async function pageOf(content: Root, file: VFile): Promise<Root> {
  // A plugin has made one already.
  if (content.children.some(({type}) => type === 'doctype')) return content

  const title = matterText(file, 'title') || listHeadings(content)[0]?.text || file.stem
  const description = matterText(file, 'description')
  const styles = [stylesheet, calloutsStylesheet]
  const {formulas, listings} = findSnippets(content)
  if (formulas.length > 0) styles.push((await import('./math.ts')).typeset(formulas, file))
  if (listings.length > 0) styles.push((await import('./highlight.ts')).highlight(listings, file))

  const wrap = rehypeDocument({
    title: title || 'Untitled',
    // `und` says that the language is not known, where the default would claim English.
    language: matterText(file, 'lang') || matterText(file, 'language') || 'und',
    dir: (['ltr', 'rtl', 'auto'] as const).find((value) => value === matterText(file, 'dir')),
    meta: description ? {name: 'description', content: description} : [],
    style: styles.join('')
  })
  const main = element('main', {}, content.children as ElementContent[])
  // Not our file, whose `title` it would take as it is: an object there would become elements.
  return wrap({type: 'root', children: [main]}, new VFile())
}
