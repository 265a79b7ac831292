import type {Page} from 'playwright-core'
import {toFragment} from '../../packages/playground/src/link.ts'

export const linkTo = async (source: string) => `/playground/${await toFragment(source)}`

export const editor = (page: Page) => page.getByRole('textbox', {name: 'Cutdown source'})

export const preview = (page: Page) => page.frameLocator('#preview').locator('body')

export const press = (page: Page, name: string) =>
  page.getByRole('button', {name, exact: true}).click()

export const settled = (page: Page) => page.waitForSelector('#result[aria-busy=false]')

/** The text in the editor, which must be short enough to be drawn whole. */
export async function sourceOf(page: Page) {
  return (await editor(page).locator('.cm-line').allTextContents()).join('\n')
}

export const selectionOf = (page: Page) => page.evaluate(() => String(getSelection()))

export async function retype(page: Page, text: string) {
  await editor(page).press('Control+a')
  await page.keyboard.type(text)
}
