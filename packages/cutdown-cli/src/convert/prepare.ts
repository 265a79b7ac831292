import type {Document} from 'cutdown-ast'
import {lintConversion} from 'cutdown-lint/internal'
import {transform} from 'cutdown-project'
import {parse} from '../document.ts'
import type {Job} from '../run.ts'

/** The tree to write out: parsed, searched for text that vanishes, and through the plugins. */
export async function prepareTree(job: Job): Promise<Document> {
  const {input, file, configuration} = job
  const {tree: parsed, scanned} = await parse(job)
  const {settings, plugins} = configuration
  const settle =
    input.language === 'cutdown'
      ? lintConversion(parsed, file, {...settings, plugins, scanned})
      : undefined
  const tree = await transform(parsed, file, configuration)
  settle?.()
  return tree
}
