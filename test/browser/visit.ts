import type {Browser, BrowserContext, BrowserContextOptions} from 'playwright-core'
import {afterAll, afterEach, beforeAll, expect} from 'vitest'
import {launch, patience, serve} from './support.ts'

/**
 * Serve a folder to the tests of a file. Each visit is a new visitor, and a test fails if one of its
 * pages throws, logs an error (as for a missing file or a breach of its policy), or asks another host.
 */
export function useBrowser(folder: () => string) {
  let browser: Browser
  let server: Awaited<ReturnType<typeof serve>>
  const contexts: BrowserContext[] = []
  const faults: string[] = []

  beforeAll(async () => {
    browser = await launch()
    server = await serve(folder())
  })
  afterEach(async () => {
    for (const context of contexts.splice(0)) await context.close()
    expect(faults.splice(0)).toEqual([])
  })
  afterAll(async () => {
    await browser?.close()
    server?.close()
  })

  async function visit(path: string, options?: BrowserContextOptions) {
    const context = await browser.newContext({baseURL: server.origin, ...options})
    contexts.push(context)
    context.setDefaultTimeout(patience)
    context.on('weberror', (error) => faults.push(String(error.error())))
    context.on('console', (message) => message.type() === 'error' && faults.push(message.text()))
    context.on('request', (request) => {
      if (!request.url().startsWith(`${server.origin}/`)) faults.push(`Asked for ${request.url()}`)
    })
    const page = await context.newPage()
    await page.goto(path)
    return page
  }

  return {visit, faults}
}
