import {cutdownLint, cutdownMatter, cutdownParse, cutdownRehype, cutdownStringify} from 'cutdown'
import {format, fromCutdown, fromMdast, toCutdown, toHtml, toMdast, type Document} from 'cutdown'
import rehypeStringify from 'rehype-stringify'
import {unified} from 'unified'
import {VFile} from 'vfile'
import {timeOf} from './clock.ts'
import {shapes} from './shapes.ts'
import type {Figures} from './table.ts'

/** Prepares for a source, and returns the work to time. */
type Stage = (source: string) => () => unknown

/** A stage that works on a parsed tree. */
function onTree(work: (tree: Document, file: VFile) => unknown): Stage {
  return (source) => {
    const file = new VFile(source)
    const tree = fromCutdown(source)
    return () => work(tree, file)
  }
}

const html = unified().use(cutdownMatter).use(cutdownRehype).use(rehypeStringify)
const keeper = unified().use(cutdownParse).use(cutdownStringify)
const linter = unified().use(cutdownLint)

export type StageName =
  'parse' | 'html' | 'toHtml' | 'write' | 'edit' | 'format' | 'wrap' | 'lint' | 'export' | 'import'

export const stages: Record<StageName, Stage> = {
  parse: (source) => () => fromCutdown(source, {file: new VFile()}),
  html: onTree((tree, file) => html.stringify(html.runSync(tree, file))),
  toHtml: (source) => () => toHtml(source),
  write: onTree((tree, file) => toCutdown(tree, {file})),
  edit: onTree((tree, file) => {
    // An unchanged tree would take a short cut.
    tree.children[0]!.children.push({type: 'Paragraph', children: [{type: 'Text', value: 'z'}]})
    return keeper.stringify(tree, file)
  }),
  format: (source) => () => format(source, {file: new VFile()}),
  wrap: (source) => () => format(source, {file: new VFile(), width: 80}),
  lint: onTree((tree, file) => linter.runSync(tree, file)),
  export: onTree((tree, file) => toMdast(tree, {file})),
  import(source) {
    const tree = toMdast(fromCutdown(source))
    return () => fromMdast(tree, {file: new VFile()})
  }
}

/** The milliseconds that each stage takes on a shape, or the limit by which it refuses it. */
export function timeStages(shape: string, repeats: number, names: readonly StageName[]): Figures {
  const source = shapes[shape]!(repeats)
  const times: Figures = {}
  for (const name of names) {
    try {
      times[name] = timeOf(stages[name](source))
    } catch (error) {
      const {ruleId} = error as {ruleId?: string}
      if (!ruleId?.startsWith('max-')) throw error
      times[name] = ruleId
    }
  }
  return times
}
