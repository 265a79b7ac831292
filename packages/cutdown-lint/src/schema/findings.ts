import type {ErrorObject} from 'ajv'
import type {Range} from 'cutdown-tokenizer'
import {quote, quoteWhole, type Finding, type Place, type Proposal} from '../finding.ts'
import {replace} from '../fixes.ts'
import {nearest} from '../nearest.ts'
import {faultsOf, type Fault} from './faults.ts'
import {listOf, meantBy, show, showTyped} from './words.ts'

/** Where one attribute, or one key or item of a Meta, stands. */
export interface Entry {
  /** What a finding about its value points at. */
  place: Place
  key?: Range | undefined
  value?: Range | undefined
}

/** A node whose attributes or data were validated. */
export interface Subject {
  /** How a sentence names it. */
  name: string
  /** What its keys are called. */
  noun: 'attribute' | 'key'
  /** The entry at a path or, with no `key` and `value`, the place of the nearest one around it. */
  entryAt: (path: readonly string[]) => Entry
  /** A text as it must be typed for a value. */
  write: (text: string) => string
}

/** Ajv's errors about one node, as findings. */
export function findingsOf(errors: readonly ErrorObject[], subject: Subject): Finding[] {
  const faults = faultsOf(errors)
  const unknown = new Set(
    faults.flatMap(({kind, path}) => (kind === 'unknown' ? path.join('.') : []))
  )
  return faults.flatMap((fault) => {
    if (fault.kind === 'unknown') return unknownKey(fault, subject)
    if (fault.kind === 'invalid') return invalidValue(fault, subject)
    const typed = nearest(fault.path.at(-1)!, fault.undeclared)
    const typedPath = typed === undefined ? undefined : fault.path.with(-1, typed)
    // One slip makes one finding.
    return typedPath && unknown.has(typedPath.join('.'))
      ? []
      : missingKey(fault, typedPath, subject)
  })
}

/** The suggestion to type something else in a place. A schema cannot tell what was meant. */
export function respelling(range: Range | undefined, text: string | undefined): Proposal[] {
  if (!range || text === undefined || range.start === range.end) return []
  const change = {edits: [replace(range, text)], makes: [], scope: range, mayHide: true}
  return [{description: `Change it to ${quoteWhole(text)}`, change}]
}

type FaultOf<Kind> = Extract<Fault, {kind: Kind}>

function unknownKey({path, allowed, present}: FaultOf<'unknown'>, subject: Subject): Finding {
  const {key, place} = subject.entryAt(path)
  const unused = allowed.filter((name) => !present.includes(name))
  const meant = meantBy(path.at(-1)!, unused)
  const others = allowed.length > 0 ? `; it takes ${listOf(allowed.map(show), 'and')}` : ''
  return {
    place: key ?? place,
    reason: `${ownerOf(path, subject)} takes no ${subject.noun} ${quote(path.at(-1)!)}${others}`,
    note: meant ? `Type ${show(meant)}.` : 'Remove it, or add it to the schema.',
    suggestions: respelling(key, meant)
  }
}

function missingKey(
  {path, choices}: FaultOf<'missing'>,
  typedPath: string[] | undefined,
  subject: Subject
): Finding {
  const {key, place} = subject.entryAt(typedPath ?? path)
  const name = path.at(-1)!
  const values = choices.length > 0 ? `, as ${listOf(choices.map(show), 'or')}` : ''
  return {
    place: key ?? place,
    reason: `${ownerOf(path, subject)} needs the ${subject.noun} ${show(name)}`,
    note: typedPath ? `Type ${show(name)}, if that is meant here.` : `Add it${values}.`,
    suggestions: respelling(key, name),
    missingKey: subject.noun === 'key' && path.length === 1 ? name : undefined
  }
}

function invalidValue({path, value, must, choices}: FaultOf<'invalid'>, subject: Subject): Finding {
  const entry = subject.entryAt(path)
  const texts = choices.filter((choice) => typeof choice === 'string')
  const meant = typeof value === 'string' ? meantBy(value, texts) : undefined
  const name = path.length > 0 ? `${quoteWhole(path.join('.'))} of ${subject.name}` : subject.name
  const isAboutItself = must.startsWith('be ') && must !== 'be left out' && path.length > 0
  const advice = must === 'be text' && typeof value !== 'object' ? 'Put it in quotes.' : undefined
  return {
    place: entry.place,
    reason: `${capitalize(name)} must ${must}${isAboutItself ? `, not ${showTyped(value)}` : ''}`,
    note: meant ? `Type ${show(meant)}.` : (advice ?? 'Change it, or the schema.'),
    suggestions: respelling(entry.value, meant && subject.write(meant))
  }
}

function ownerOf(path: readonly string[], {name}: Subject): string {
  return capitalize(
    path.length > 1 ? `${quoteWhole(path.slice(0, -1).join('.'))} of ${name}` : name
  )
}

function capitalize(text: string): string {
  return text.charAt(0).toUpperCase() + text.slice(1)
}
