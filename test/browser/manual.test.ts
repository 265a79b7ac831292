import {readdirSync} from 'node:fs'
import {join} from 'node:path'
import {expect, test} from 'vitest'
import {repository} from '../support/pack.ts'
import {sourceOf} from './playground.ts'
import {site} from './support.ts'
import {useBrowser} from './visit.ts'

const {visit} = useBrowser(() => site)
const chapters = readdirSync(join(repository, 'docs'))
  .filter((name) => /\.(md|cutdown)$/.test(name))
  .map((name) => `docs/${name.replace(/\.\w+$/, '.html')}`)

test('the front page’s menu has every page, and each fits a phone', async () => {
  const page = await visit('/', {viewport: {width: 360, height: 700}})
  await page.click('nav summary')
  const links = page.getByRole('navigation', {name: 'Manual'}).getByRole('link')
  const paths = await links.evaluateAll((all) => all.map((link) => link.getAttribute('href')))
  expect(paths.toSorted()).toEqual([...chapters, 'index.html'].sort())

  for (const path of paths) {
    await page.goto(`/${path}`)
    expect(await page.evaluate(() => document.documentElement.scrollWidth), path).toBe(360)
  }
})

test('an example stands beside its result, and opens in the playground', async () => {
  const page = await visit('/docs/syntax.html')
  const example = page.locator('.example', {has: page.locator('.result .katex')}).first()
  const source = (await example.locator('> pre').boundingBox())!
  const result = (await example.locator('.result').boundingBox())!
  expect(result.y).toBe(source.y)
  expect(result.x).toBeGreaterThanOrEqual(source.x + source.width)

  const text = await example.locator('> pre').textContent()
  await example.getByRole('link', {name: /^Edit/}).click()
  await expect.poll(() => sourceOf(page)).toBe(text)
  await page.getByRole('link', {name: 'Manual'}).click()
  await page.waitForURL('/index.html')
})

test('the API reference has the source’s comments', async () => {
  const page = await visit('/')
  await page.getByRole('banner').getByRole('link', {name: 'API'}).click()
  await page.locator('.col-content').getByRole('link', {name: 'cutdown', exact: true}).click()
  await page.locator('.col-content').getByRole('link', {name: 'fromCutdown', exact: true}).click()
  await expect.poll(() => page.textContent('.col-content')).toContain('Faults in the markup')
})
