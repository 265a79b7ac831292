import type {Document} from 'cutdown-ast'
import {serialize} from 'cutdown-html/internal'
import {callouts, toHast, type RehypeOptions} from 'cutdown-rehype'
import {addHeadingIds, rememberCodeAttributes} from 'cutdown-rehype/internal'
import type {Root} from 'hast'
import type {Call} from '../arguments.ts'
import {variablesOf} from '../convert/variables.ts'
import type {Job} from '../run.ts'

export async function write(
  tree: Document,
  {file, configuration}: Job,
  call: Call
): Promise<string> {
  const {settings, rehypePlugins} = configuration
  const options: RehypeOptions = {...settings, variables: variablesOf(settings, call)}
  if (call.standalone) options.blocks = {...callouts, ...options.blocks}
  let root = toHast(tree, {...options, file})

  if (call.standalone || call.toc) addHeadingIds(root)
  if (rehypePlugins) {
    const restoreCodeAttributes = rememberCodeAttributes(root)
    root = (await rehypePlugins.run(root, file)) as Root
    restoreCodeAttributes(root)
  }
  if (call.standalone) root = await (await import('./page/standalone.ts')).pageOf(root, file)
  if (call.toc) (await import('./page/contents.ts')).addContents(root, file)

  const html = rehypePlugins?.compiler
    ? String(rehypePlugins.stringify(root, file))
    : serialize(root)
  return html === '' || html.endsWith('\n') ? html : `${html}\n`
}
