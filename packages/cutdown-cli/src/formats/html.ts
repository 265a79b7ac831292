import type {Document} from 'cutdown-ast'
import {toHast, type HastSettings} from 'cutdown-rehype'
import type {Root} from 'hast'
import {toHtml} from 'hast-util-to-html'
import type {Call} from '../arguments.ts'
import type {Job} from '../run.ts'

export async function write(
  tree: Document,
  {file, configuration}: Job,
  call: Call
): Promise<string> {
  const {settings, rehypePlugins} = configuration
  const standalone = call.standalone ? await import('./standalone.ts') : undefined
  let root = toHast(tree, {...settings, variables: variablesOf(settings, call), file})

  standalone?.addHeadingIds(root)
  if (rehypePlugins) root = (await rehypePlugins.run(root, file)) as Root
  if (standalone) root = standalone.pageOf(root, file)

  const html = rehypePlugins?.compiler ? String(rehypePlugins.stringify(root, file)) : toHtml(root)
  return html === '' || html.endsWith('\n') ? html : `${html}\n`
}

/** Those of `--var`, over those of the configuration. */
function variablesOf({variables}: HastSettings, call: Call): HastSettings['variables'] {
  if (call.variables.length === 0) return variables
  const given = Object.fromEntries(call.variables)
  return (file) => ({...(typeof variables === 'function' ? variables(file) : variables), ...given})
}
