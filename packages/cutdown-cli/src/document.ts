import {parseDocument, readMatter, type ParsedDocument} from 'cutdown-project'
import type {Job} from './run.ts'

/** The tree of a file in either language, with the data of its Meta blocks. */
export async function parse(job: Job): Promise<ParsedDocument> {
  const {input, file, configuration} = job
  if (input.language === 'cutdown') return parseDocument(file, configuration)
  const {fromMarkdown} = await import('./formats/from-markdown.ts')
  const tree = await fromMarkdown(job)
  await readMatter(tree, file)
  return {tree}
}
