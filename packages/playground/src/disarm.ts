import type {Element} from 'hast'

const media = new Set(['img', 'video', 'audio'])

/** Make an element lead nowhere and load nothing, while it still shows its URL. */
export function disarm(node: Element): void {
  if (node.tagName === 'a') disarmLink(node)
  if (media.has(node.tagName)) holdBackMedia(node)
}

/** With no `href`, the browser does not even look its host up. */
function disarmLink({properties}: Element): void {
  properties.title ??= properties.href
  delete properties.href
}

/** A request would tell its host who reads the document, so a label stands in for the file. */
function holdBackMedia(node: Element): void {
  const {src = '', alt, dataSource} = node.properties
  if (node.tagName === 'img' && String(src).startsWith('data:')) return
  const kind = node.tagName === 'img' ? 'image' : node.tagName
  node.tagName = 'span'
  node.properties = {dataMedia: kind, title: 'No files are loaded here', dataSource}
  node.children = [{type: 'text', value: [alt, src].filter(Boolean).join(' · ')}]
}
