import type {Document} from 'cutdown-ast'
import {findMeta} from 'cutdown-ast/internal'
import {fromCutdown} from 'cutdown-parse'
import type {VFile} from 'vfile'
import type {Configuration} from './configuration/index.ts'
import {FileError} from './errors.ts'
import type {Job} from './run.ts'

/** The tree of a file in either language, with the data of its Meta blocks. */
export async function parse({input, file, configuration: {settings}}: Job): Promise<Document> {
  const tree =
    input.language === 'markdown'
      ? (await import('./formats/from-markdown.ts')).fromMarkdown(file, settings)
      : fromCutdown(String(file), {...settings, file})

  // Only a document with a Meta pays for loading the YAML and TOML parsers.
  file.data.matter = {}
  if (tree.children.some((page) => findMeta(page.children))) {
    const [{unified}, {cutdownMatter}] = await Promise.all([
      import('unified'),
      import('cutdown-matter')
    ])
    await unified().use(cutdownMatter).run(tree, file)
  }
  return tree
}

/** Run the user's plugins on a Cutdown tree. */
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
