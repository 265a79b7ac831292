import {readFileSync, writeFileSync} from 'node:fs'
import {join} from 'node:path'
import {home} from './run.ts'

const path = join(home, '..', '..', 'docs', 'performance.md')

/** Put results in place of all that stands under a third-level heading of the performance page. */
export function updatePage(heading: string, results: string): void {
  const sections = readFileSync(path, 'utf8').split(/^(?=#{2,3} )/m)
  const index = sections.findIndex((section) => section.startsWith(`### ${heading}\n`))
  if (index < 0) throw new Error(`${path} has no heading "${heading}"`)
  sections[index] = `### ${heading}\n\n${results.trim()}\n\n`
  writeFileSync(path, sections.join(''))
}
