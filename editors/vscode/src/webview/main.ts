// The script of the preview's page.
import morphdom from 'morphdom'
import type {Content, FromWebview, ToWebview} from '../preview/messages.ts'
import {findLandmarks, interpolate, type Landmark} from './scroll.ts'

declare function acquireVsCodeApi(): {postMessage(message: FromWebview): void}

// Its types describe the CommonJS build, and we bundle the ES module.
const morph = morphdom as unknown as typeof morphdom.default
const editor = acquireVsCodeApi()
const main = document.querySelector('main')!
// What is parsed in a template loads nothing.
const template = document.createElement('template')
const absoluteUrl = /^(?:[a-z][a-z\d+.-]*:|\/\/)/i

let shownUri: string | undefined
let landmarks: Landmark[] | undefined
/** The editor's line, until the reader scrolls the preview. */
let followedLine: number | undefined
/** Where this script last scrolled to. A scroll to anywhere else is the reader's. */
let followedTop = 0

function show({uri, html, folder, root}: Content): void {
  template.innerHTML = `<main>${html}</main>`
  for (const element of template.content.querySelectorAll('[src]')) {
    const url = element.getAttribute('src') ?? ''
    if (absoluteUrl.test(url)) continue
    element.setAttribute('src', url.startsWith('/') ? root + url.slice(1) : folder + url)
  }
  if (uri !== shownUri) main.replaceChildren()
  shownUri = uri
  // Only what differs is replaced, so images do not flicker and open details stay open.
  morph(main, template.content.firstElementChild!, {
    getNodeKey: () => undefined,
    onBeforeElUpdated(old, next) {
      if (old instanceof HTMLDetailsElement) next.toggleAttribute('open', old.open)
      return !old.isEqualNode(next)
    }
  })
  landmarks = undefined
}

function follow(): void {
  if (followedLine === undefined) return
  scrollTo({top: interpolate((landmarks ??= findLandmarks(main)), 'line', followedLine)})
  followedTop = scrollY
}

addEventListener('message', ({data}: MessageEvent<ToWebview>) => {
  if (data.type === 'show') show(data.content)
  followedLine = data.line ?? followedLine
  follow()
})

addEventListener('scroll', () => {
  if (Math.abs(scrollY - followedTop) < 1) return
  followedLine = undefined
  followedTop = scrollY
  const line = interpolate((landmarks ??= findLandmarks(main)), 'top', scrollY)
  editor.postMessage({type: 'scroll', line})
})

// An image that loads moves all that is below it.
new ResizeObserver(() => {
  landmarks = undefined
  follow()
}).observe(main)

// VS Code itself follows links to the web and within the page.
main.addEventListener('click', (event) => {
  const url = (event.target as Element).closest('a')?.getAttribute('href')
  if (!url || url.startsWith('#') || absoluteUrl.test(url)) return
  event.preventDefault()
  event.stopPropagation()
  editor.postMessage({type: 'open', url})
})

editor.postMessage({type: 'ready'})
