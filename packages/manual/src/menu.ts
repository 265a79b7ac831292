import type {Element} from 'hast'
import {toString} from 'hast-util-to-string'
import {visit} from 'unist-util-visit'
import type {Page} from './page.ts'
import {resolve} from './paths.ts'

/** A part of the menu. */
export interface Group {
  title: string | undefined
  pages: Page[]
}

/**
 * The README, and the pages of `docs/` as its table lists them: a row is a group, and its first
 * cell the group's title. Pages that the table leaves out come last.
 */
export function menuOf([front, ...others]: readonly Page[]): Group[] {
  const unlisted = new Map(
    others.filter(({file}) => file.path.startsWith('docs/')).map((page) => [page.sitePath, page])
  )
  const groups: Group[] = [{title: undefined, pages: [front!]}]

  visit(front!.content, 'element', (row) => {
    if (row.tagName !== 'tr') return
    const pages: Page[] = []
    visit(row, 'element', ({properties: {href}}) => {
      const page = typeof href === 'string' && unlisted.get(resolve('index.html', href)?.path ?? '')
      if (page && unlisted.delete(page.sitePath)) pages.push(page)
    })
    groups.push({title: titleOf(row), pages})
  })
  groups.push({title: 'More', pages: [...unlisted.values()]})
  return groups.filter(({pages}) => pages.length > 0)
}

function titleOf(row: Element): string | undefined {
  const cell = row.children.find((child) => child.type === 'element')
  return cell && toString(cell)
}
