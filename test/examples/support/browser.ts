import {join} from 'node:path'
import {expect, onTestFinished} from 'vitest'
import {launch, serve} from '../../browser/support.ts'
import {patience, type Site} from './site.ts'

/** A tab in a browser that closes with the test. */
export async function openTab() {
  const browser = await launch()
  onTestFinished(() => browser.close())
  const tab = await browser.newPage()
  tab.setDefaultTimeout(patience.timeout)
  return tab
}

/**
 * Follow every link of a built blog from its front page, and return each page's HTML by its URL.
 * No script may fail, and no link, fragment or image may lead nowhere.
 */
export async function readBlog(site: Site) {
  const {origin, close} = await serve(join(site.root, 'dist'))
  onTestFinished(close)
  const tab = await openTab()
  const faults: string[] = []
  tab.on('pageerror', (error) => faults.push(error.message))
  tab.on('response', (response) => response.status() >= 400 && faults.push(response.url()))

  const pages: Record<string, string> = {}
  const links = new Set([`${origin}/`])
  for (const link of links) {
    const {pathname, search, hash} = new URL(link)
    await tab.goto(link)
    pages[pathname + search] = await tab.content()
    if (hash && (await tab.locator(`[id="${hash.slice(1)}"]`).count()) !== 1) faults.push(link)

    await tab
      .locator('img')
      .evaluateAll((images) =>
        Promise.all(images.map((image) => Object.assign(image, {loading: 'eager'}).decode()))
      )
    const found = await tab.locator('a').evaluateAll((anchors) => anchors.map(({href}) => href))
    for (const url of found) if (url.startsWith(`${origin}/`)) links.add(url)
  }
  expect(faults).toEqual([])
  return pages
}
