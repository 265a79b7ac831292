import {calloutsStylesheet} from 'cutdown-rehype/internal'
import {cpSync, mkdirSync, rmSync, writeFileSync} from 'node:fs'
import {dirname, join} from 'node:path'
import type {VFile} from 'vfile'
import {buildApi} from './api.ts'
import {buildAssets, buildPlayground} from './bundles.ts'
import {crawl} from './crawl.ts'
import {layOut} from './layout.ts'
import {menuOf} from './menu.ts'

/** Build the whole site afresh. It returns the pages' source files, with their messages. */
export async function buildSite(repository: string, site: string): Promise<VFile[]> {
  rmSync(site, {recursive: true, force: true})
  const files = await writePages(repository, site)
  await buildAssets(join(site, 'assets'))
  await buildPlayground(join(site, 'playground'))
  await buildApi(repository, join(site, 'api'))
  return files
}

export async function writePages(repository: string, site: string): Promise<VFile[]> {
  const {pages, images} = await crawl(repository)
  const menu = menuOf(pages)
  for (const page of pages) {
    const path = join(site, page.sitePath)
    mkdirSync(dirname(path), {recursive: true})
    writeFileSync(path, layOut(page, menu))
  }
  writeFileSync(join(site, 'callouts.css'), calloutsStylesheet)
  for (const image of images) cpSync(join(repository, image), join(site, image))
  return pages.map(({file}) => file)
}
