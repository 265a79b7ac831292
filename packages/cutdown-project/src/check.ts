import type {Document} from 'cutdown-ast'
import {fixAll, fixAllAsync, lintTree, summaryOf} from 'cutdown-lint/internal'
import {VFile} from 'vfile'
import type {Configuration} from './configuration/configurations.ts'
import {parseDocument, transform} from './document.ts'
import {linksOf, type DocumentLinks} from './links/document-links.ts'

export interface Checked {
  /** The configuration's plugins have run on it, and may have changed it. */
  tree: Document
  /** For a `LinkIndex`, which checks the links to other files. */
  links: DocumentLinks
}

/**
 * Add to a file all the messages that it has by itself, as `cutdown check` does.
 *
 * @throws A fatal message if the file passes a limit, or whatever a plugin throws.
 */
export async function checkDocument(file: VFile, configuration: Configuration): Promise<Checked> {
  const {tree, scanned} = await parseDocument(file, configuration)
  const {settings, plugins, isSupplied} = configuration
  const settle = lintTree(tree, file, {...settings, plugins, scanned})
  const links = linksOf(tree, summaryOf(file), isSupplied)
  await transform(tree, file, configuration)
  settle()
  return {tree, links}
}

/** The text of a file after `cutdown check --fix`. The file is not changed. */
export async function fixDocument(
  file: VFile,
  configuration: Configuration,
  options?: {unsafe?: boolean | null | undefined} | null
): Promise<string> {
  const {settings, plugins} = configuration
  const all = {...settings, plugins, unsafe: options?.unsafe}
  if (!plugins) return fixAll(String(file), all)
  return fixAllAsync(String(file), all, async (value) => {
    const draft = new VFile({cwd: file.cwd, history: file.history, value})
    const {tree} = await parseDocument(draft, configuration)
    await transform(tree, draft, configuration)
    return draft.messages
  })
}
