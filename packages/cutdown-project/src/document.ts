import type {Document} from 'cutdown-ast'
import {findMeta} from 'cutdown-ast/internal'
import {parseWithTokens} from 'cutdown-parse/internal'
import type {Scanned} from 'cutdown-tokenizer/internal'
import type {VFile} from 'vfile'
import type {Configuration} from './configuration/configurations.ts'
import {FileError} from './errors.ts'

export interface ParsedDocument {
  tree: Document
  /** For the linter, which would otherwise tokenize the file again. */
  scanned?: Scanned
}

/**
 * The tree of a file, with the data of its Meta blocks.
 *
 * @throws A fatal message if the file passes a limit.
 */
export async function parseDocument(
  file: VFile,
  {settings}: Configuration
): Promise<ParsedDocument> {
  const parsed = parseWithTokens(String(file), {...settings, file})
  await readMatter(parsed.tree, file)
  return parsed
}

/** Do what `cutdownMatter` does. Only a document with a Meta pays for loading YAML and TOML. */
export async function readMatter(tree: Document, file: VFile): Promise<void> {
  file.data.matter = {}
  if (!tree.children.some((page) => findMeta(page.children))) return
  const {cutdownMatter} = await import('cutdown-matter')
  cutdownMatter()(tree, file)
}

/** Run the configuration's plugins on a Cutdown tree. */
export async function transform(
  tree: Document,
  file: VFile,
  {plugins}: Configuration
): Promise<Document> {
  const result = plugins ? await plugins.run(tree, file) : tree
  if (result.type === 'Document' || plugins?.compiler) return result as Document
  throw new FileError('cannot-process', `A plugin made a \`${result.type}\` of the Cutdown tree`, {
    note: 'Add a plugin that writes such a tree, or list plugins for HTML under `rehypePlugins`.'
  })
}
