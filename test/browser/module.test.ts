import {copyFileSync, readFileSync, rmSync, writeFileSync} from 'node:fs'
import {join} from 'node:path'
import {afterAll, expect, test} from 'vitest'
import {emptyFolder, repository} from '../support/pack.ts'
import {useBrowser} from './visit.ts'

// The file alone in a folder, with the page that the manual shows.
const folder = emptyFolder()
const manual = readFileSync(join(repository, 'docs', 'browser.md'), 'utf8')
const example = /^```html\n(.*?)^```$/ms.exec(manual)![1]
copyFileSync(join(repository, 'dist', 'browser.js'), join(folder, 'browser.js'))
writeFileSync(
  join(folder, 'index.html'),
  `<!doctype html><link rel="icon" href="data:,">${example}`
)
afterAll(() => rmSync(folder, {recursive: true}))

const {visit} = useBrowser(() => folder)

test('the manual’s page turns Cutdown into HTML', async () => {
  const page = await visit('/')
  expect(await page.innerHTML('#post')).toBe(
    '<h1>Tides</h1>\n<p>High water at <strong>noon</strong>.</p>'
  )
})

test('it reads Meta, is safe by default, and hands over its messages', async () => {
  const page = await visit('/')
  const source = '~~~\nto: you\n~~~\n[{{to}}](javascript:void(0)){onclick=x} <b>'
  const [html, codes] = await page.evaluate<[string, string[]]>(`
    import('./browser.js').then(({toHtml}) => {
      const codes = []
      return [toHtml(${JSON.stringify(source)}, {onMessage: ({ruleId}) => codes.push(ruleId)}), codes]
    })
  `)
  expect(html).toBe('<p><a data-onclick="x">you</a> &#x3C;b></p>')
  expect(codes).toEqual(['unsafe-url'])
})
