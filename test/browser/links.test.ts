import {expect, onTestFinished, test} from 'vitest'
import {editor, linkTo, press, preview, retype, settled, sourceOf} from './playground.ts'
import {serve, site} from './support.ts'
import {useBrowser} from './visit.ts'

const {visit, faults} = useBrowser(() => site)

async function withOwnDocument(options?) {
  const page = await visit('/playground/', options)
  await retype(page, 'mine')
  return page
}

test('a reload straight after a key loses nothing, and a new tab has the document', async () => {
  const page = await withOwnDocument()
  await page.reload()
  await expect.poll(() => sourceOf(page)).toBe('mine')

  const other = await page.context().newPage()
  await other.goto('/playground/')
  await expect.poll(() => sourceOf(other)).toBe('mine')
  await retype(other, 'newer')
  await other.reload()
  await page.reload()
  await expect.poll(() => sourceOf(page)).toBe('mine')
})

test('a copied link brings the document to another visitor', async () => {
  const page = await visit('/playground/', {permissions: ['clipboard-read', 'clipboard-write']})
  await retype(page, '= 東京 ☀️ 100%')
  await press(page, 'Copy link')
  await expect.poll(() => page.textContent('#notice')).toContain('copied')
  const other = await visit(await page.evaluate(() => navigator.clipboard.readText()))
  await expect.poll(() => sourceOf(other)).toBe('= 東京 ☀️ 100%')
})

test('with no clipboard, the link is shown', async () => {
  const page = await withOwnDocument()
  await page.evaluate(() => Object.defineProperty(navigator, 'clipboard', {value: undefined}))
  await press(page, 'Copy link')
  expect(await page.getByRole('textbox', {name: 'Link'}).inputValue()).toContain('#doc=')
})

test('a link, edited and reloaded, leaves the visitor’s own document alone', async () => {
  const page = await withOwnDocument()
  await page.goto(await linkTo('theirs'))
  await expect.poll(() => sourceOf(page)).toBe('theirs')
  await retype(page, 'edited')
  await page.reload()
  await expect.poll(() => sourceOf(page)).toBe('edited')
  expect(await page.evaluate(() => Object.values(localStorage))).toEqual(['mine'])
  await press(page, 'Back to mine')
  await expect.poll(() => sourceOf(page)).toBe('mine')
})

test('the tour replaces the visitor’s document only when asked, and that can be undone', async () => {
  const page = await withOwnDocument()
  await press(page, 'Tour')
  await press(page, 'Replace mine with this')
  await expect.poll(() => page.textContent('#notice')).toContain('your document now')
  expect(await sourceOf(page)).toContain('A minute of Cutdown')
  await editor(page).press('Control+z')
  expect(await sourceOf(page)).toBe('mine')
})

test('a link that was cut short says so, and opens the visitor’s own document', async () => {
  const page = await withOwnDocument()
  await page.goto((await linkTo('a longer document')).slice(0, -8))
  await expect.poll(() => page.textContent('#notice')).toContain('cut short')
  await page.waitForURL('/playground/')
  expect(await sourceOf(page)).toBe('mine')
})

test('a browser that stores nothing says so, and the page keeps the text', async () => {
  const page = await visit('/playground/')
  await page.evaluate(() => {
    Storage.prototype.setItem = () => {
      throw new DOMException('Full', 'QuotaExceededError')
    }
  })
  await retype(page, 'mine')
  await expect.poll(() => page.textContent('#notice')).toContain('will not store')
  await press(page, 'Tour')
  await press(page, 'Back to mine')
  await expect.poll(() => sourceOf(page)).toBe('mine')
})

test('a link’s document runs no script and loads nothing', async () => {
  const other = await serve(site)
  onTestFinished(other.close)
  const page = await visit(
    await linkTo(
      [
        `![pier](${other.origin}/a.png) ![own](/b.png) [away](${other.origin}/)`,
        '/c.mp4',
        '[run](javascript:parent.ran=1){onclick="parent.ran=1"} <script>parent.ran=1</script>',
        `**styled**{style="background:url(${other.origin}/d.png)"}`,
        `$$\\includegraphics{${other.origin}/e.png}$$ $$\\href{${other.origin}/}{x}$$ $$<img src=f>^$$`
      ].join('\n\n')
    )
  )
  await settled(page)
  await preview(page).getByText('away').click()
  await preview(page).getByText('run', {exact: true}).click()

  expect(await preview(page).locator('[src], [href], [onclick], script').count()).toBe(0)
  expect(await preview(page).textContent()).toContain(`pier · ${other.origin}/a.png`)
  expect(await page.evaluate('window.ran')).toBeUndefined()
  expect(other.requests).toEqual([])
})

test('the frame would stop script and requests even if the HTML held some', async () => {
  const other = await serve(site)
  onTestFinished(other.close)
  const page = await visit('/playground/')
  await settled(page)
  expect(await page.getAttribute('#preview', 'sandbox')).toBe('allow-same-origin')
  await page.evaluate((origin) => {
    const frame = document.querySelector('iframe')!
    frame.contentDocument!.body.innerHTML = `<img src="${origin}/a.png" onerror="parent.ran=1">`
  }, other.origin)

  await expect.poll(() => faults.join()).toMatch(/Content Security Policy/)
  await expect.poll(() => faults.join()).toMatch(/Blocked script execution/)
  expect(await page.evaluate('window.ran')).toBeUndefined()
  expect(other.requests).toEqual([])
  await page.close()
  faults.length = 0
})
