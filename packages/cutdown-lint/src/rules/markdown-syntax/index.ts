import type {Context} from '../../context.ts'
import type {Finding} from '../../finding.ts'
import {bareNotes} from './bare-notes.ts'
import {indentedCode} from './indented-code.ts'
import {linkTitles} from './link-titles.ts'
import {listMarkers} from './list-markers.ts'
import {longFences} from './long-fences.ts'
import {underlines} from './underlines.ts'

/** Markdown that is text in Cutdown, or means something else. */
export function* markdownSyntax(context: Context): Iterable<Finding> {
  for (const find of [indentedCode, listMarkers, linkTitles, bareNotes, longFences, underlines]) {
    yield* find(context)
  }
}
