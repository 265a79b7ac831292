import type {Document} from 'cutdown-ast'
import {toSpecResult} from 'cutdown-parse'
import type {Job} from '../run.ts'

/** The canonical result is that of a source, so for Markdown it is that of the imported text. */
export async function write(tree: Document, job: Job): Promise<string> {
  const isImported = job.input.language === 'markdown'
  const source = isImported ? (await import('./cutdown.ts')).write(tree, job) : job.text
  return JSON.stringify(toSpecResult(source, job.configuration.settings))
}
