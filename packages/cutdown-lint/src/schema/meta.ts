import type {Meta} from 'cutdown-ast'
import {findMeta} from 'cutdown-ast/internal'
import {isPlainYaml, locateKeys, readMeta} from 'cutdown-matter/internal'
import type {Range} from 'cutdown-tokenizer'
import {LineTable} from 'cutdown-tokenizer/internal'
import type {Context} from '../context.ts'
import type {Finding} from '../finding.ts'
import {findingsOf, type Entry} from './findings.ts'
import type {Validate} from './validator.ts'

/** Hold each Meta to the schema. A document with none on its first Page has no keys. */
export function* checkMeta(validate: Validate, context: Context): Iterable<Finding> {
  for (const [index, page] of context.tree.children.entries()) {
    const meta = findMeta(page.children)
    if (meta) yield* checkBlock(meta, validate, context)
    else if (index === 0) yield* checkAbsence(validate, context)
  }
}

function checkAbsence(validate: Validate, context: Context): Finding[] {
  const place = {start: context.lines.start(0), end: context.lines.end(0)}
  const findings = findingsOf(validate({}), {
    name: 'the Meta',
    noun: 'key',
    entryAt: () => ({place}),
    write: String
  })
  const note = 'Start the file with a Meta: a line `~~~`, the keys, and `~~~` again.'
  return findings.map((finding) => ({...finding, note}))
}

function checkBlock(meta: Meta, validate: Validate, context: Context): Finding[] {
  // Read anew: plugins may have changed the data, and JSON Schema knows no `Date`.
  const {value} = readMeta(meta)
  const isReadable = typeof value === 'object' && !Array.isArray(value)
  if (!isReadable) {
    // Where the data has been read, `invalid-meta` has said this.
    if (meta.data?.matter) return []
    const reason = 'This Meta gives no data, so it cannot be held to the schema'
    return [{place: context.placeOf(meta), reason, note: '`cutdownMatter` says what is wrong.'}]
  }

  const errors = validate(value ?? {})
  if (errors.length === 0) return []
  return findingsOf(errors, {
    name: 'the Meta',
    noun: 'key',
    entryAt: entryFinder(meta, context),
    write: (text) => (meta.format === 'yaml' && isPlainYaml(text) ? text : JSON.stringify(text))
  })
}

function entryFinder(meta: Meta, context: Context): (path: readonly string[]) => Entry {
  const opener = {place: context.placeOf(meta)}
  const openerLine = meta.position?.start.line
  if (!context.source || !openerLine) return () => opener
  const locations = locateKeys(meta)
  const lines = new LineTable(meta.value)

  // The lines of the value are whole lines of the source, whose line endings may be longer.
  const inSource = (index: number): number => {
    const {line, column} = lines.point(index)
    return context.lines.start(openerLine + line - 1) + column - 1
  }
  const moved = (range: Range | undefined): Range | undefined =>
    range && {start: inSource(range.start), end: inSource(range.end)}

  return function entryAt(path): Entry {
    if (path.length === 0) return opener
    const location = locations.get(JSON.stringify(path))
    const [key, value] = [moved(location?.key), moved(location?.value)]
    const place = key ?? value
    return place && place.start < place.end
      ? {place, key, value}
      : {place: entryAt(path.slice(0, -1)).place}
  }
}
