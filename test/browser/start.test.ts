import {spawn} from 'node:child_process'
import {expect, onTestFinished, test} from 'vitest'
import {repository} from '../support/pack.ts'
import {press, preview, sourceOf} from './playground.ts'
import {launch, patience} from './support.ts'

test('`pnpm playground` serves a page that works at the first visit', async () => {
  // `--force` forgets the dependencies of earlier runs. A group of its own lets us end Vite too.
  const command = spawn('pnpm', ['playground', '--force'], {
    cwd: repository,
    env: {...process.env, NO_COLOR: '1'},
    detached: true
  })
  onTestFinished(() => void process.kill(-command.pid!))
  let output = ''
  for (const stream of [command.stdout, command.stderr])
    stream.on('data', (text) => (output += text))
  const address = /http:\/\/127\.0\.0\.1:\d+\//
  await expect.poll(() => output).toMatch(address)

  const browser = await launch()
  onTestFinished(() => browser.close())
  const page = await browser.newPage()
  page.setDefaultTimeout(patience)
  const faults: string[] = []
  page.on('pageerror', (error) => faults.push(String(error)))
  page.on('console', (message) => message.type() === 'error' && faults.push(message.text()))
  await page.goto(address.exec(output)![0])
  await preview(page).locator('.katex-display').waitFor()
  const font = () => preview(page).evaluate((body) => getComputedStyle(body).fontFamily)
  await expect.poll(font).toContain('Inter')

  // The importer is loaded late, which must not reload the page.
  await press(page, 'From Markdown')
  await page.fill('#markdown', '# Tides')
  await press(page, 'Convert')
  await expect.poll(() => sourceOf(page)).toBe('= Tides\n')
  expect(faults).toEqual([])
})
