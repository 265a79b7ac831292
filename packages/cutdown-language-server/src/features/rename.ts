import type {Edit} from 'cutdown-lint'
import {applyFixes} from 'cutdown-lint/internal'
import {statOf} from 'cutdown-project'
import type {Range} from 'cutdown-tokenizer'
import {extname} from 'node:path'
import type {Context} from '../context.ts'
import {nameAt, type Anchor, type Note} from '../names.ts'
import type {Snapshot} from '../snapshot.ts'
import {Changes} from './changes.ts'
import {moveFiles} from './move.ts'
import {fragmentOf, isAnchor, linksTo, notesNamed, targetOf} from './navigation.ts'
import {encodeLike} from './url-spelling.ts'

/** What can be renamed at the cursor. */
interface Subject {
  /** Where the cursor is. */
  range: Range
  /** The present name. */
  placeholder: string
  rename(name: string): Changes | Promise<Changes>
}

export async function subjectAt(
  context: Context,
  document: Snapshot,
  offset: number
): Promise<Subject | undefined> {
  const name = nameAt(document, offset)
  if (!name || name.kind === 'variable') return undefined
  if (name.kind === 'note') {
    return {range: name, placeholder: name.id, rename: (id) => renameNote(document, name, id)}
  }
  const ofAnchor = (range: Range, home: Snapshot, anchor: Anchor): Subject => ({
    range,
    placeholder: home.slice(anchor),
    rename: (text) => renameAnchor(context, home, anchor, text.trim())
  })
  if (name.kind !== 'url') return ofAnchor(name, document, name)

  const target = await targetOf(context, document, name.url)
  const {start, end, pathEnd, fragmentStart} = name
  if (fragmentStart !== undefined && (offset > pathEnd || start === pathEnd)) {
    return (
      target?.document &&
      target.anchor &&
      ofAnchor({start: fragmentStart, end}, target.document, target.anchor)
    )
  }
  if (!target || start === pathEnd) return undefined
  const range = {start, end: pathEnd}
  const placeholder = document.slice(range)
  return {
    range,
    placeholder,
    rename: (url) => renameFile(context, document, placeholder, target.path, url)
  }
}

function renameNote(document: Snapshot, note: Note, id: string): Changes {
  const edits = notesNamed(document, note.id).map(({start, end}) => ({start, end, text: id}))
  if (id !== note.id && notesNamed(document, id).length > 0)
    throw new Error(`There is a note \`${id}\` already`)
  if (notesNamed(edited(document, edits), id).length !== edits.length) {
    throw new Error('The name of a note may hold only ASCII letters, digits, `.`, `_` and `-`')
  }
  return new Changes().add(document, edits)
}

/** Other ids may change too: of two equal headings, the second has a number only while the first is there. */
async function renameAnchor(
  context: Context,
  document: Snapshot,
  anchor: Anchor,
  text: string
): Promise<Changes> {
  const edit = {start: anchor.start, end: anchor.end, text}
  const before = document.names.filter(isAnchor)
  const after = edited(document, [edit]).names.filter(isAnchor)
  const renamed = after[before.indexOf(anchor)]
  if (!text || after.length !== before.length || renamed?.end !== anchor.start + text.length) {
    throw new Error(
      `\`${text}\` cannot stand there as ${anchor.kind === 'id' ? 'an id' : 'a heading'}`
    )
  }
  if (anchor.kind === 'id' && text !== anchor.id && before.some(({id}) => id === text)) {
    throw new Error(`Something in that file has the id \`${text}\` already`)
  }

  const newIds = new Map(before.map(({id}, index) => [id, after[index]?.id ?? id]))
  const changes = new Changes().add(document, [edit])
  for (const {document: source, url} of await linksTo(context, document.path)) {
    const id = fragmentOf(url)
    const newId = newIds.get(id) ?? id
    const start = url.fragmentStart
    const isReplaced =
      source.path === document.path && edit.start <= url.start && url.end <= edit.end
    if (newId === id || start === undefined || isReplaced) continue
    // A text directive, `:~:text=`, stays.
    const [written = ''] = source.slice({start, end: url.end}).split(':~:', 1)
    changes.add(source, [{start, end: start + written.length, text: encodeLike(written, newId)}])
  }
  return changes
}

/** A URL that has no extension, or that of the built page, keeps the file's own. */
async function renameFile(
  context: Context,
  document: Snapshot,
  oldUrl: string,
  path: string,
  url: string
): Promise<Changes> {
  const candidates = context.pages.candidatesOf(document.path, url)
  const isExact = context.pages.candidatesOf(document.path, oldUrl)[0] === path
  const newPath =
    candidates.find((each) => extname(each) === extname(path)) ??
    (isExact ? candidates[0] : undefined)
  if (!newPath) throw new Error(`\`${url}\` is not a path for this file`)
  if (newPath === path) return new Changes()
  if (statOf(newPath)) throw new Error(`There is a file at \`${url}\` already`)
  const changes = await moveFiles(context, [[path, newPath]])
  return changes.move(context.workspace.uriOf(path), context.workspace.uriOf(newPath))
}

function edited(document: Snapshot, edits: Edit[]): Snapshot {
  return document.with(applyFixes(document.text, [{fix: edits}]))
}
