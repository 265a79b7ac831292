import type {Range} from 'cutdown'
import {calloutsStylesheet} from 'cutdown-rehype/internal'
import stylesheet from '../styles/preview.css?url'
import type {Block} from '../worker/blocks.ts'

interface Shown extends Block {
  element: HTMLElement
}

/** Its policy is a second guard: the blocks hold no script, and no URL that would be fetched. */
const emptyPage = `<!doctype html>
<meta http-equiv="Content-Security-Policy" content="script-src 'none'; img-src data:">
<link rel="stylesheet" href="${stylesheet}">
<style>${calloutsStylesheet}</style>
<body class="prose">`

/** The rendered document, in a frame that can run no script. The page works on it from outside. */
export class Preview {
  readonly #page: Document
  #shown: Shown[] = []

  /** `onPick` gets the source of what is clicked. */
  static async open(frame: HTMLIFrameElement, onPick: (range: Range) => void): Promise<Preview> {
    const loaded = new Promise((resolve) => frame.addEventListener('load', resolve, {once: true}))
    frame.srcdoc = emptyPage
    await loaded
    return new Preview(frame.contentDocument!, onPick)
  }

  constructor(page: Document, onPick: (range: Range) => void) {
    this.#page = page
    page.addEventListener('click', ({target}) => {
      // Someone who drags across the preview wants to copy from it.
      if (page.getSelection()?.isCollapsed === false) return
      const node = (target as Element).closest<HTMLElement>('[data-source]')
      const block = this.#shown.find(({element}) => element.contains(node))
      if (!node || !block) return
      const [start, end] = node.dataset.source!.split(' ').map((at) => block.start + Number(at))
      onPick({start: start!, end: end!})
    })
  }

  /** Only blocks with new HTML are parsed and laid out. */
  show(blocks: readonly Block[]): void {
    const old = this.#shown
    let first = 0
    while (first < blocks.length && blocks[first]!.html === old[first]?.html) first++
    let kept = 0
    const most = Math.min(blocks.length, old.length) - first
    while (kept < most && blocks.at(-1 - kept)!.html === old.at(-1 - kept)!.html) kept++

    // Between two changes, such as a note and its mark, most blocks are the same too.
    const spare = new Map<string, HTMLElement[]>()
    for (const {html, element} of old.slice(first, old.length - kept).reverse()) {
      if (!spare.get(html)?.push(element)) spare.set(html, [element])
    }
    const middle = blocks
      .slice(first, blocks.length - kept)
      .map(({html}) => spare.get(html)?.pop() ?? this.#render(html))
    for (const unused of spare.values()) for (const element of unused) element.remove()

    let next = first === 0 ? this.#page.body.firstChild : old[first - 1]!.element.nextSibling
    for (const element of middle) {
      if (element === next) next = element.nextSibling
      else this.#page.body.insertBefore(element, next)
    }

    const elements = Array.from(this.#page.body.children) as HTMLElement[]
    this.#shown = blocks.map((block, index) => ({...block, element: elements[index]!}))
  }

  /** Scroll so that the text at a source offset is at a fraction of the frame's height. */
  align(offset: number, fraction: number): void {
    const scroller = this.#page.documentElement
    scroller.scrollBy(0, this.#heightOf(offset) - fraction * scroller.clientHeight)
  }

  /** Scroll only if the text at a source offset is out of sight. */
  reveal(offset: number): void {
    const height = this.#heightOf(offset)
    if (height < 0 || height > this.#page.documentElement.clientHeight - 24) this.align(offset, 0.5)
  }

  /** How far below the frame's top edge the text at a source offset is, roughly. */
  #heightOf(offset: number): number {
    // Not a binary search: the notes come last, wherever they are defined.
    let block = this.#shown[0]
    let end = Infinity
    for (const each of this.#shown) {
      if (each.start > offset) end = Math.min(end, each.start)
      else if (each.start > block!.start) block = each
    }
    if (!block) return 0
    const {top, height} = block.element.getBoundingClientRect()
    return top + (height * Math.max(offset - block.start, 0)) / (end - block.start)
  }

  #render(html: string): HTMLElement {
    const element = this.#page.createElement('div')
    element.innerHTML = html
    return element
  }
}
