import {readFileSync} from 'node:fs'
import {join} from 'node:path'
import {beforeAll, beforeEach, expect, test} from 'vitest'
import {openTab} from './support/browser.ts'
import {useGenerator} from './support/generator.ts'
import {filesIn} from './support/samples.ts'

const {buildExample} = useGenerator('next')
let site

// `next build` checks the types of these files too.
beforeAll(async () => {
  const types = readFileSync(join(import.meta.dirname, 'support', 'react-types.tsx'))
  site = await buildExample({...filesIn('react.md'), 'react-types.tsx': types})
})

beforeEach(async () => {
  await site.serve(['start', '--hostname=127.0.0.1'])
  await site.shows('/', 'sencha')
})

async function watchedTab() {
  const tab = await openTab()
  const faults = []
  tab.on('pageerror', (error) => faults.push(error.message))
  tab.on('console', (line) => /error|warning/.test(line.type()) && faults.push(line.text()))
  return {tab, faults}
}

test('a page is rendered on the server, hydrates, and gets no parser', async () => {
  const html = await site.get('/')
  expect(html).toMatch(/<h1>How to brew (<!-- -->)?sencha<\/h1>/)
  expect(html).toContain('<aside aria-label="A second pot">')
  expect(await site.get('/highlighted')).toMatch(/<pre class="shiki nord".*color:/)
  for (const [, script] of html.matchAll(/<script src="([^"]+)"/g)) {
    expect(await site.get(script)).not.toContain('CDN-0001')
  }

  const {tab, faults} = await watchedTab()
  await tab.goto(site.origin, {waitUntil: 'networkidle'})
  await tab.getByRole('button', {name: 'Start 60 s'}).click()
  await tab.getByRole('button', {name: 's left'}).waitFor()

  // Next's `Link` changes the page without loading a new document.
  await tab.evaluate(() => (globalThis.isSameDocument = true))
  await tab.getByRole('link', {name: 'watch an answer arrive'}).click()
  await tab.getByRole('heading', {name: 'Water for'}).waitFor()
  expect(await tab.evaluate(() => globalThis.isSameDocument)).toBe(true)
  expect(faults).toEqual([])
})

test('a streamed text shows no marker, and keeps its nodes and the selection', async () => {
  const {tab, faults} = await watchedTab()
  await tab.addInitScript(() => {
    const seen = (globalThis.seen = {texts: [], changesInFinished: 0})
    new MutationObserver((records) => {
      const main = document.querySelector('main')
      if (!main) return
      seen.texts.push(main.textContent)
      if (seen.table) {
        seen.changesInFinished += records.filter(({target}) => seen.table.contains(target)).length
      } else if (main.querySelector('h2')) {
        seen.table = main.querySelector('table')
        seen.selectedAt = seen.texts.length
        getSelection().selectAllChildren(main.querySelector('strong'))
      }
    }).observe(document, {attributes: true, characterData: true, childList: true, subtree: true})
  })
  await tab.goto(`${site.origin}/stream`)
  await tab.locator('main[aria-busy=false]').waitFor()

  const {texts, selectedAt, ...rest} = await tab.evaluate(() => {
    const {table, ...seen} = globalThis.seen
    return {...seen, isKept: table.isConnected, selection: String(getSelection())}
  })
  expect(rest).toEqual({changesInFinished: 0, isKept: true, selection: 'less'})
  expect(texts.length - selectedAt).toBeGreaterThan(5)
  expect(texts.filter((text) => /__|\*\*|::|``|~~|\]\(|\||--|title=/.test(text))).toEqual([])
  expect(await tab.locator('h1').innerText()).toBe('Water for three kinds of tea')

  // Next's `Link` goes to a fragment through the history API, which sets no `:target`.
  await tab.locator('sup a').click()
  await tab.waitForURL(/#./)
  expect(await tab.locator(new URL(tab.url()).hash).innerText()).toContain('A rule of thumb')
  expect(await tab.evaluate(() => globalThis.seen.table.isConnected)).toBe(true)
  expect(faults).toEqual([])
})
