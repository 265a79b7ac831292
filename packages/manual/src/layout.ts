import type {Element} from 'hast'
import {toHtml} from 'hast-util-to-html'
import {h} from 'hastscript'
import type {Group} from './menu.ts'
import type {Page} from './page.ts'
import {urlBetween} from './paths.ts'

/** A page as a whole HTML document. */
export function layOut(page: Page, groups: readonly Group[]): string {
  const chapters = groups.flatMap(({pages}) => pages)
  const to = (path: string): string => urlBetween(page.sitePath, path)
  const isFront = page.sitePath === 'index.html'
  const index = chapters.indexOf(page)

  const nameOf = ({sitePath, title}: Page): string =>
    sitePath === 'index.html' ? 'Overview' : title
  const itemOf = (chapter: Page): Element => {
    const ariaCurrent = chapter === page ? 'page' : undefined
    return h('li', h('a', {href: to(chapter.sitePath), ariaCurrent}, nameOf(chapter)))
  }
  const menu = (): Element =>
    h(
      '.menu',
      groups.flatMap(({title, pages}) => [title && h('p', title), h('ul', pages.map(itemOf))])
    )
  const turnTo = (rel: string, label: string, other: Page | undefined): Element | undefined =>
    other && h('a', {rel, href: to(other.sitePath)}, h('small', label), nameOf(other))

  const head = h('head', [
    h('meta', {charset: 'utf-8'}),
    h('meta', {name: 'viewport', content: 'width=device-width, initial-scale=1'}),
    h('meta', {name: 'color-scheme', content: 'light dark'}),
    h('title', isFront ? page.title : `${page.title} · Cutdown`),
    h('link', {rel: 'icon', href: to('assets/icon.svg')}),
    h('link', {rel: 'stylesheet', href: to('assets/manual.css')}),
    h('link', {rel: 'stylesheet', href: to('callouts.css')})
  ])
  const body = h('body', [
    h('a.skip', {href: '#page-content'}, 'Skip to the content'),
    h('header.masthead', [
      h('a.brand', {href: to('index.html')}, 'Cutdown ', h('span', 'Manual')),
      h('a', {href: to('api/index.html')}, 'API'),
      h('a.primary', {href: to('playground/index.html')}, 'Playground')
    ]),
    h('.columns', [
      // Twice, since only a script could open a `details` on wide screens alone.
      h('nav.chapters', {ariaLabel: 'Manual'}, [
        h('details', h('summary', 'Pages'), menu()),
        menu()
      ]),
      h('main#page-content', [
        h('article.prose', page.content),
        h('nav.turn', {ariaLabel: 'Neighbouring pages'}, [
          turnTo('prev', 'Previous', chapters[index - 1]),
          turnTo('next', 'Next', index === -1 ? undefined : chapters[index + 1])
        ])
      ]),
      outlineOf(page)
    ])
  ])
  return toHtml([{type: 'doctype'}, h('html', {lang: 'en'}, head, body)])
}

function outlineOf({headings}: Page): Element | undefined {
  if (headings.length < 2) return undefined
  const items = headings.map(({id, text}) => h('li', h('a', {href: `#${id}`}, text)))
  return h('nav.outline', {ariaLabel: 'On this page'}, h('p', 'On this page'), h('ul', items))
}
