import {join} from 'node:path'
import {readFileSync} from 'node:fs'
import {expect, test} from 'vitest'
import {
  editor,
  linkTo,
  press,
  preview,
  retype,
  selectionOf,
  settled,
  sourceOf
} from './playground.ts'
import {site} from './support.ts'
import {useBrowser} from './visit.ts'

const {visit} = useBrowser(() => site)
const clipboard = {permissions: ['clipboard-read', 'clipboard-write']}

async function open(source: string, options?) {
  const page = await visit(await linkTo(source), options)
  await settled(page)
  // A late font would move the text from under the pointer.
  await page.evaluate(() => document.fonts.ready.then(() => {}))
  return page
}

test('it opens on the tour, highlighted, with math and visible spaces', async () => {
  const page = await visit('/playground/')
  expect(await preview(page).locator('h1').textContent()).toBe('A minute of Cutdown')
  expect(await preview(page).locator('.katex-display').isVisible()).toBe(true)
  expect(await page.locator('.token-emphasis').textContent()).toBe('**emphasis**')
  const space = page.locator('.cm-trailingSpace').first()
  expect(await space.evaluate((node) => getComputedStyle(node).backgroundImage)).toMatch('radial')
})

test.each([
  ['HTML', '<h1>Hi <strong>you</strong></h1>'],
  ['Tree', '└ Text "you"'],
  ['JSON', '"type": "Strong"'],
  ['Markdown', '# Hi **you**']
])('the %s view follows the typing, and outlasts a reload', async (name, expected) => {
  const page = await open('= Hi', {viewport: {width: 1280, height: 1200}})
  await page.getByRole('tab', {name}).click()
  await editor(page).press('End')
  await page.keyboard.type(' __you__')
  await expect.poll(() => page.textContent('#text')).toContain(expected)
  await page.reload()
  await expect.poll(() => page.textContent('#text')).toContain(expected)
})

test('an edit replaces only the blocks that it changes', async () => {
  const page = await open('~~~\nv: 1\n~~~\n\nsame\n\n{{v}}\n\nsame\n\n{{v}}\n\nsame')
  const paragraphs = preview(page).locator('p')
  await paragraphs.evaluateAll((all) => all.forEach((node) => (node.title = 'old')))
  await editor(page).press('ArrowDown')
  await editor(page).press('End')
  await page.keyboard.type('0')
  await expect
    .poll(() => paragraphs.allTextContents())
    .toEqual(['same', '10', 'same', '10', 'same'])
  const titles = await paragraphs.evaluateAll((all) => all.map((node) => node.title))
  expect(titles).toEqual(['old', '', 'old', '', 'old'])
})

test('a finding is underlined, and one click fixes it, in the list or in its tooltip', async () => {
  const page = await open('quick\nbrown\n\nRun `ls` now.\n\n--- lost')
  expect(await page.locator('.cm-lintRange').allTextContents()).toEqual(['quick', '`ls`', 'lost'])
  expect(await page.textContent('#problems')).toMatch(/into quickbrown.*``code``/)
  await page.getByRole('button', {name: /^Fix glued-words/}).click()
  await expect.poll(() => page.textContent('#problem-count')).toBe('2 messages')
  await page.locator('.cm-lintRange').first().hover()
  await page.click('.cm-diagnosticAction')
  expect(await sourceOf(page)).toBe('quick \nbrown\n\nRun ``ls`` now.\n\n--- lost')
})

test('a tooltip at the edge of the editor is neither squeezed nor cut off', async () => {
  const page = await open(`${'a'.repeat(62)} quick\nbrown`)
  await page.locator('.cm-lintRange').hover()
  const tooltip = (await page.locator('.cm-tooltip-hover').boundingBox())!
  expect(tooltip.width).toBeGreaterThan(300)
  await page.click('.cm-diagnosticAction')
  expect(await sourceOf(page)).toMatch(/quick \nbrown$/)
})

test('Enter keeps words apart', async () => {
  const page = await open('old')
  await retype(page, 'quick\nbrown\n\n> jumps\nover')
  expect(await sourceOf(page)).toBe('quick \nbrown\n\n> jumps \n> over')
})

test('Shift+Enter adds no space, and F8 goes to the finding', async () => {
  const page = await open('quick')
  await editor(page).press('End')
  await page.keyboard.press('Shift+Enter')
  await page.keyboard.type('brown')
  await expect.poll(() => page.textContent('#problems')).toContain('quickbrown')
  await settled(page)
  await page.keyboard.press('F8')
  await expect.poll(() => selectionOf(page)).toBe('quick')
})

test('a click in the preview selects the source, also after an edit above', async () => {
  const page = await open(
    'One\n\nA [link](page.html), $$x^2$$ and a note[][^n].\n\n[^n]: __Low__ tide'
  )
  await editor(page).pressSequentially('😀 ')
  await settled(page)
  for (const [selector, source] of [
    ['p > a >> nth=0', '[link](page.html)'],
    ['.katex-html', '$$x^2$$'],
    ['.footnotes strong', '__Low__']
  ]) {
    await preview(page).locator(selector).click()
    await expect.poll(() => selectionOf(page)).toBe(source)
  }
})

test('a click in the tree selects the source', async () => {
  const page = await open('a **b** c')
  await page.getByRole('tab', {name: 'Tree'}).click()
  await page.locator('#text').getByText('Emphasis').click()
  await editor(page).focus()
  await expect.poll(() => selectionOf(page)).toBe('**b**')
})

test('Format lays the source out, and can be undone', async () => {
  const source = '|a|bbb|\n|ccc|d|'
  const page = await open(source)
  await press(page, 'Format')
  await expect.poll(() => sourceOf(page)).toBe('| a   | bbb |\n| ccc | d   |\n')
  await editor(page).press('Control+z')
  expect(await sourceOf(page)).toBe(source)
})

test('Markdown pasted into the editor is converted where it stands', async () => {
  const page = await open('**Mine**\n\n', clipboard)
  await page.evaluate(() => navigator.clipboard.writeText('# Tea &amp; **milk**'))
  await editor(page).press('Control+End')
  await editor(page).press('Control+v')
  await press(page, 'From Markdown')
  await press(page, 'Convert')
  await expect.poll(() => sourceOf(page)).toBe('**Mine**\n\n= Tea & __milk__\n')
})

test('Markdown pasted into the dialog replaces the document, and its messages show', async () => {
  const page = await open('old')
  await press(page, 'From Markdown')
  await page.fill('#markdown', 'Pay $5 or $6.\n\n<script></script>')
  await press(page, 'Convert')
  await expect.poll(() => sourceOf(page)).toBe('Pay $5 or $6.\n# <script></script>\n')
  expect(await page.textContent('#notice')).toContain('raw-html')
})

test('a source past a limit gets its message, and the page goes on', async () => {
  const page = await open('>'.repeat(300) + ' a')
  expect(await page.textContent('#problems')).toContain('256')
  await retype(page, 'fine')
  await expect.poll(() => preview(page).textContent()).toBe('fine')
})

test('it works by keyboard alone', async () => {
  const page = await open('quick\nbrown **fox**')
  const focused = () =>
    page.evaluate(
      () => document.activeElement!.ariaLabel ?? document.activeElement!.textContent.trim()
    )
  async function tabTo(name: string) {
    for (let stops = 0; stops < 20 && !(await focused())!.startsWith(name); stops++) {
      await page.keyboard.press('Tab')
    }
    expect(await focused()).toMatch(name)
  }

  await tabTo('Cutdown source')
  await tabTo('Fix')
  await page.keyboard.press('Enter')
  expect(await sourceOf(page)).toBe('quick \nbrown **fox**')
  await settled(page)
  await tabTo('Preview')
  await page.keyboard.press('ArrowRight')
  await page.keyboard.press('ArrowRight')
  await settled(page)
  await page.keyboard.press('Tab')
  for (const key of ['Control+End', 'ArrowUp', 'Enter']) await page.keyboard.press(key)
  await expect.poll(() => selectionOf(page)).toBe('**fox**')
})

test.each([
  ['light', 'rgb(255, 255, 255)'],
  ['dark', 'rgb(20, 24, 27)']
] as const)('at a phone’s width, in %s, all is within reach', async (colorScheme, background) => {
  const page = await visit('/playground/', {colorScheme, viewport: {width: 320, height: 640}})
  await settled(page)
  for (const part of await page.locator('button:visible, #source, #preview').all()) {
    const {x, y, width, height} = (await part.boundingBox())!
    expect(x + width).toBeLessThanOrEqual(320)
    expect(y + height).toBeLessThanOrEqual(640)
  }
  for (const frame of page.frames()) {
    const colour = frame.evaluate(() => getComputedStyle(document.documentElement).backgroundColor)
    expect(await colour).toBe(background)
  }
})

test.skipIf(!process.env.CUTDOWN_TEXTS)('a book shows whole, and follows the cursor', async () => {
  const page = await open(
    readFileSync(join(process.env.CUTDOWN_TEXTS!, 'progit-en.cutdown'), 'utf8')
  )
  expect(await preview(page).locator('pre').count()).toBe(636)
  await editor(page).press('Control+End')
  await page.keyboard.type('\n\nThe last word')
  const last = preview(page).getByText('The last word')
  await expect.poll(async () => (await last.boundingBox())!.y).toBeLessThan(720)
})
