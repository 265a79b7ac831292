import type {Context} from '../../context.ts'
import type {Finding, Rule} from '../../finding.ts'
import {alerts} from './alerts.ts'
import {bareNotes} from './bare-notes.ts'
import {characterReferences} from './character-references.ts'
import {emphasis} from './emphasis.ts'
import {autolinks, htmlComments, htmlTags} from './html.ts'
import {indentedCode} from './indented-code.ts'
import {linkTitles} from './link-titles.ts'
import {listMarkers} from './list-markers.ts'
import {longFences} from './long-fences.ts'
import {openTables} from './open-tables.ts'
import {referenceLinks} from './reference-links.ts'
import {singleDollars} from './single-dollars.ts'
import {underlines} from './underlines.ts'

const habits: readonly Rule[] = [
  indentedCode,
  listMarkers,
  linkTitles,
  bareNotes,
  longFences,
  underlines,
  openTables,
  alerts,
  singleDollars,
  emphasis,
  htmlComments,
  htmlTags,
  autolinks,
  characterReferences,
  referenceLinks
]

/** Markdown and HTML that is text in Cutdown, or means something else. */
export function* markdownSyntax(context: Context): Iterable<Finding> {
  for (const find of habits) yield* find(context)
}
