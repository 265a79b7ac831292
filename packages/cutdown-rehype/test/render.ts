import {cutdownMatter} from 'cutdown-matter'
import {fromCutdown} from 'cutdown-parse'
import {toHtml} from 'hast-util-to-html'
import {VFile} from 'vfile'
import {toHast, type ToHastOptions} from '../src/index.ts'

/** Source to HTML. `change` may edit the tree on the way, as a plugin would. */
export function render(source: string, options: ToHastOptions = {}, change?) {
  const file = options.file ?? new VFile(source)
  const tree = fromCutdown(source)
  cutdownMatter()(tree, file)
  change?.(tree.children[0].children, tree)
  const hast = toHast(tree, {...options, file})
  const codes = file.messages.map((message) => message.ruleId)
  return {hast, html: toHtml(hast), messages: file.messages, codes}
}

export const html = (...parameters: Parameters<typeof render>) => render(...parameters).html

export const h = (tagName: string, properties = {}, children = []) => ({
  type: 'element',
  tagName,
  properties,
  children
})

export const text = (value: string) => ({type: 'text', value})
