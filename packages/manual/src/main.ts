import {join, relative} from 'node:path'
import {reporter} from 'vfile-reporter'
import {buildSite} from './build.ts'
import {findBrokenLinks} from './check-links.ts'

const repository = join(import.meta.dirname, '..', '..', '..')
const site = join(import.meta.dirname, '..', 'dist')

const files = await buildSite(repository, site)
const faults = [reporter(files, {quiet: true}), ...findBrokenLinks(site)].filter(Boolean)

// A message means that a page reads otherwise on the site than in the repository.
if (faults.length > 0) {
  console.error(faults.join('\n'))
  process.exitCode = 1
} else {
  console.log(`Built ${files.length} pages, the playground and the API in ${relative('', site)}`)
  console.log('To read them: pnpm --filter manual serve')
}
