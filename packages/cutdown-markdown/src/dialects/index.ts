import type {DialectName, MarkdownDialects} from '../options.ts'
import type {Dialect} from '../reading.ts'
import {admonitions} from './admonitions.ts'
import {attributes} from './attributes.ts'
import {blockIds} from './block-ids.ts'
import {callouts} from './callouts.ts'
import {cjk} from './cjk.ts'
import {codeMarks} from './code-marks.ts'
import {comments} from './comments.ts'
import {containers} from './containers.ts'
import {criticMarkup} from './critic-markup.ts'
import {crossReferences} from './cross-references.ts'
import {definitionLists} from './definition-lists.ts'
import {emoji} from './emoji.ts'
import {fenceInfo} from './fence-info.ts'
import {frontMatter} from './front-matter.ts'
import {gfm} from './gfm.ts'
import {html} from './html.ts'
import {includes} from './includes.ts'
import {inlineNotes} from './inline-notes.ts'
import {looseTables} from './loose-tables.ts'
import {marks} from './marks.ts'
import {math} from './math.ts'
import {mdx} from './mdx.ts'
import {templates} from './templates.ts'
import {toc} from './toc.ts'
import {wikiLinks} from './wiki-links.ts'

/**
 * In the order in which their syntax is tried and their transforms run. HTML comes late, so that it
 * finds the blocks of the others finished, and templates last, to find their tags in HTML too.
 */
const dialects: Record<DialectName, Dialect> = {
  frontMatter,
  looseTables,
  comments,
  toc,
  includes,
  wikiLinks,
  crossReferences,
  emoji,
  criticMarkup,
  marks,
  inlineNotes,
  math,
  cjk,
  gfm,
  fenceInfo,
  codeMarks,
  callouts,
  containers,
  admonitions,
  definitionLists,
  attributes,
  blockIds,
  mdx,
  html,
  templates
}

/** @throws If a name is not that of a dialect. */
export function chooseDialects(choice: MarkdownDialects | null | undefined): Dialect[] {
  const entries = Object.entries(choice ?? {})
  for (const [name] of entries) {
    if (Object.hasOwn(dialects, name)) continue
    throw new Error(
      `\`${name}\` is not a Markdown dialect; there are ${Object.keys(dialects).sort().join(', ')}`
    )
  }
  const off = new Set(entries.flatMap(([name, isOn]) => (isOn === false ? name : [])))
  return Object.entries(dialects).flatMap(([name, dialect]) => (off.has(name) ? [] : dialect))
}
