import {callouts, cutdownLint, cutdownMatter, cutdownParse, toHast, toSpecResult} from 'cutdown'
import type {Document} from 'cutdown'
import {serialize} from 'cutdown-html/internal'
import {unified} from 'unified'
import {VFile} from 'vfile'
import {VFileMessage} from 'vfile-message'
import {toBlocks, type Block} from './blocks.ts'
import {findingsOf, type Finding} from './findings.ts'
import {toOutline, type Outline} from './outline.ts'

/** What the result pane shows. */
export type Output =
  | {view: 'preview'; blocks: Block[]}
  | ({view: 'tree'} & Outline)
  | {view: 'html' | 'json' | 'markdown'; text: string}

export type View = Output['view']

export interface Analysis {
  findings: Finding[]
  output: Output
}

const reader = unified().use(cutdownParse).use(cutdownMatter).use(cutdownLint)

/** A source's messages, and the one view of it that is asked for. */
export async function analyze(source: string, view: View): Promise<Analysis> {
  const file = new VFile(source)
  let tree: Document
  try {
    tree = reader.parse(file)
  } catch (error) {
    if (!(error instanceof VFileMessage)) throw error
    // Past a limit there is no tree to show, only the refusal.
    return {...(await analyze('', view)), findings: findingsOf(file)}
  }
  await reader.run(tree, file)
  const output = await render(tree, file, view)
  return {findings: findingsOf(file), output}
}

async function render(tree: Document, file: VFile, view: View): Promise<Output> {
  // In every view, so that the bridge's messages do not come and go.
  const hast = toHast(tree, {blocks: callouts, file})
  switch (view) {
    case 'preview':
      return {view, blocks: toBlocks(hast)}
    case 'html':
      return {view, text: serialize(hast)}
    case 'tree':
      return {view, ...toOutline(tree)}
    case 'json':
      return {view, text: JSON.stringify(toSpecResult(String(file)), undefined, 2)}
    case 'markdown': {
      const {exportMarkdown} = await import('./markdown.ts')
      return {view, text: exportMarkdown(tree, file)}
    }
  }
}
