import {existsSync, readFileSync} from 'node:fs'
import {join} from 'node:path'
import {afterAll, beforeAll, expect, test, vi} from 'vitest'
import {startCodeServer} from './code-server.ts'

const chapters = Array.from({length: 60}, (_, index) => `== Part ${index}\n\nSome text.\n`)
const files = {
  '.cutdownrc': JSON.stringify({
    plugins: ['./plugin.mjs'],
    settings: {allowDangerousAttributes: true, allowDangerousProtocol: true},
    schema: {meta: {properties: {status: {enum: ['draft']}}}}
  }),
  'plugin.mjs': `import {writeFileSync} from 'node:fs'
    writeFileSync(new URL('ran', import.meta.url), '')
    export default () => (tree, file) => void file.message('From the plugin')`,
  'dot.svg': '<svg xmlns="http://www.w3.org/2000/svg" width="12" height="12"/>',
  'fix.cutdown': '😀 quick\nbrown\n',
  'enter.cutdown': '',
  'meta.cutdown': '~~~\nstatus: done\n~~~\n\n```js\nconst a\n```\n',
  'page.cutdown': `= Tides\n\n![Dot](dot.svg){onload="document.title='ran'"} <script>alert(1)</script> [Next](old.cutdown)\n\n${chapters.join('\n')}`,
  'old.cutdown': '= Old\n'
}

let editor, page
beforeAll(async () => void ({page} = editor = await startCodeServer(files)))
afterAll(() => editor?.stop())

const press = (keys) => page.keyboard.press(keys)
const read = (name) => readFileSync(join(editor.folder, name), 'utf8')
const inExplorer = (name) => page.locator('.explorer-item').getByText(name, {exact: true})
const lines = () => page.locator('.editor-instance .view-line')
const squiggles = () => page.locator('.squiggly-warning, .squiggly-error').count()
const preview = () => page.frameLocator('iframe.webview').frameLocator('#active-frame')

/** What the editor shows. It keeps its lines in no order. */
const shown = () =>
  lines().evaluateAll((all) =>
    all
      .sort((a, b) => a.offsetTop - b.offsetTop)
      .map((line) => line.textContent.replace(/[\u00A0·]\u200C?/g, ' '))
      .join('\n')
  )

async function open(name) {
  await inExplorer(name).dblclick()
  await page.locator(`.monaco-editor.focused[data-uri$="/${name}"]`).waitFor()
}

async function run(command) {
  await press('F1')
  await page.locator('.quick-input-box input').fill(`>${command}`)
  await page.locator('.quick-input-list .monaco-list-row', {hasText: command}).first().click()
}

test('a diagnostic is shown, and its fix is taken', async () => {
  await open('fix.cutdown')
  await expect.poll(squiggles).toBe(1)
  await press('End')
  // Soon after the cursor or a diagnostic changes, VS Code asks for fixes by itself, to show its
  // light bulb. That cancels a request for the menu which has no answer yet.
  await page.locator('.monaco-editor [class*="lightbulb" i]:visible').first().waitFor()
  await vi.waitFor(
    async () => {
      for (const keys of ['Escape', 'Control+.']) await press(keys)
      await page.locator('.action-widget').getByText('Fix:').waitFor({timeout: 10_000})
    },
    {timeout: 60_000}
  )
  await press('Enter')
  await expect.poll(squiggles).toBe(0)
  await press('Control+s')
  await expect.poll(() => read('fix.cutdown')).toBe('😀 quick \nbrown\n')
})

test('Enter adds the space and continues a list, and a line becomes a comment', async () => {
  await open('enter.cutdown')
  for (const [words, result] of [
    ['quick', 'quick \n'],
    ['brown', 'quick \nbrown \n'],
    ['', 'quick \nbrown\n\n'],
    ['- one', 'quick \nbrown\n\n- one\n- ']
  ]) {
    await page.keyboard.type(words)
    await press('Enter')
    await expect.poll(shown).toBe(result)
  }
  await page.keyboard.type('two')
  await press('Control+/')
  await press('Control+s')
  await expect.poll(() => read('enter.cutdown')).toBe('quick \nbrown\n\n- one\n# - two')
})

test('the schema is checked, and a fence is highlighted in its language', async () => {
  await open('meta.cutdown')
  await expect.poll(squiggles).toBe(1)
  await lines().getByText('const', {exact: true}).waitFor()
})

test('the preview shows the page, and none of its scripts', async () => {
  await open('page.cutdown')
  await run('Cutdown: Open Preview to the Side')
  await expect
    .poll(() =>
      preview()
        .locator('img')
        .evaluate((image) => image.naturalWidth)
    )
    .toBe(12)
  expect(await preview().locator('p').first().textContent()).toContain('<script>alert(1)</script>')
  expect(await preview().locator('main script, [onload]').count()).toBe(0)

  await lines().getByText('Tides').click()
  await press('End')
  await page.keyboard.type(' today')
  await expect.poll(() => preview().locator('h1').textContent()).toBe('Tides today')
})

test('the preview follows the editor’s scroll, and the editor the preview’s', async () => {
  const topOf = (id) =>
    preview()
      .locator(id)
      .evaluate((each) => each.getBoundingClientRect().top)
  await press('Control+End')
  await expect.poll(() => topOf('#part-50')).toBeLessThan(0)
  // The last of the editor's scrolling may still be on its way, and take the preview back.
  await expect
    .poll(async () => {
      await preview()
        .locator('#part-20')
        .evaluate((each) => each.scrollIntoView())
      return shown()
    })
    .toContain('Part 21')
})

test('a link in the preview opens its file, which the preview then shows', async () => {
  await preview().getByText('Next').click()
  await expect.poll(() => preview().locator('h1').textContent()).toBe('Old')
})

test('a file that is renamed takes its links along', async () => {
  await inExplorer('old.cutdown').click()
  await press('F2')
  await page.locator('.explorer-item input').fill('new.cutdown')
  await press('Enter')
  await page.locator('.monaco-dialog-box').getByRole('button', {name: 'OK'}).click()
  await inExplorer('new.cutdown').waitFor()
  await run('File: Save All')
  await expect.poll(() => read('page.cutdown')).toContain('[Next](new.cutdown)')
})

test('the project’s plugin runs only once the folder is trusted', async () => {
  const hasRun = () => existsSync(join(editor.folder, 'ran'))
  expect(hasRun()).toBe(false)
  await run('Workspaces: Manage Workspace Trust')
  await page
    .getByRole('button', {name: /^Trust/})
    .first()
    .click()
  await expect.poll(hasRun).toBe(true)
})
