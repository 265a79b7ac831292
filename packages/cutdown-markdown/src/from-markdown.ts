import type {Document} from 'cutdown-ast'
import {importTree} from 'cutdown-remark/internal'
import {checkLength, tooDeep} from 'cutdown-tokenizer/internal'
import type {Root} from 'mdast'
import {fromMarkdown as parse} from 'mdast-util-from-markdown'
import {VFile} from 'vfile'
import {escapeLookalikes} from './check/escapes.ts'
import {ignoreFalseAlarms} from './check/ignores.ts'
import {chooseDialects} from './dialects/index.ts'
import {handlers} from './handlers.ts'
import {keepHeadingIds, listIds, noteHeadingSlugs} from './heading-ids.ts'
import {limits} from './limits.ts'
import {breakLines, reportJoinedLines} from './line-breaks.ts'
import {mendLinks} from './links/mend.ts'
import type {MarkdownOptions} from './options.ts'
import {Reading, type Dialect} from './reading.ts'

/** @throws A fatal `VFileMessage` if the text passes a limit. */
export function fromMarkdown(text: string, file: VFile, options: MarkdownOptions): Document {
  const reading = new Reading(text, file, options, read)
  try {
    const tree = read(reading)
    mendLinks(tree, reading, (path) => idsOfPage(path, options))
    const document = importTree(tree, handlers, {file, maxDepth: reading.maxDepth})
    escapeLookalikes(document)
    ignoreFalseAlarms(document)
    return document
  } catch (error) {
    // mdast-util-from-markdown recurses into an image's label before we can see how deep it is.
    if (!(error instanceof RangeError && /call stack/.test(error.message))) throw error
    throw tooDeep(reading.maxDepth, {line: 1, column: 1, offset: 0})
  }
}

/** mdast in which all that is left of the dialects are the nodes that `handlers` knows. */
function read(reading: Reading): Root {
  checkLength(reading.source, reading.options.maxLength)
  const dialects = chooseDialects(reading.options.dialects)
  let tree = parseWith(dialects, reading)
  if (!reading.isMdx && tree.children.some((node) => node.data?.isModuleCode)) {
    reading.isMdx = true
    tree = parseWith(dialects, reading)
  }
  noteHeadingSlugs(tree, reading)
  const {breaks} = reading.options
  if (breaks) breakLines(tree)
  else if (breaks !== false) reportJoinedLines(tree, reading)
  for (const dialect of dialects) dialect.transform?.(tree, reading)
  keepHeadingIds(tree)
  return tree
}

function parseWith(dialects: readonly Dialect[], reading: Reading): Root {
  for (const dialect of dialects) dialect.prepare?.(reading)
  const syntax = [
    limits(reading),
    ...dialects.flatMap((dialect) => dialect.syntax?.(reading) ?? [])
  ]
  return parse(reading.masked, {
    // Of two constructs for one character, micromark tries the later one first.
    extensions: syntax.flatMap(({micromark}) => micromark ?? []).reverse(),
    mdastExtensions: syntax.flatMap(({mdast}) => mdast ?? [])
  })
}

function idsOfPage(path: string, options: MarkdownOptions): string[] {
  const text = options.readFile?.(path) ?? ''
  try {
    return listIds(read(new Reading(text, new VFile({path}), options, read)))
  } catch {
    // The page passes a limit, which is reported when its own turn comes.
    return []
  }
}
