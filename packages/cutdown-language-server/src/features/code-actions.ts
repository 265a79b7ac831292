import type {Edit, Suggestion} from 'cutdown-lint'
import {ruleNames} from 'cutdown-lint/internal'
import {fixDocument} from 'cutdown-project'
import type {TokenType} from 'cutdown-tokenizer'
import {CodeActionKind, type CodeAction, type CodeActionParams} from 'vscode-languageserver'
import {editsBetween} from '../edits.ts'
import {inTime} from '../in-time.ts'
import type {Snapshot} from '../snapshot.ts'
import {placeOf, toDiagnostic, type Message} from './diagnostics.ts'

export const fixAllKind: string = `${CodeActionKind.SourceFixAll}.cutdown`

/** A comment goes above these blocks: inside them it would be content, or cover too little. */
const wholeBlocks = new Set<TokenType>([
  'codeBlock',
  'mathBlock',
  'meta',
  'metaText',
  'table',
  'paragraph',
  'content'
])

export async function codeActions(
  document: Snapshot,
  {range, context: {only}}: CodeActionParams,
  messages: readonly Message[]
): Promise<CodeAction[]> {
  const [start, end] = [document.offsetAt(range.start), document.offsetAt(range.end)]
  const isWanted = (kind: string): boolean =>
    only?.some((prefix) => `${kind}.`.startsWith(`${prefix}.`)) ?? true
  const action = (title: string, kind: string, edits: readonly Edit[]): CodeAction => ({
    title,
    kind,
    edit: {changes: {[document.uri]: document.toTextEdits(edits)}}
  })

  const here = messages.filter((message) => {
    const place = placeOf(message, document)
    return isWanted(CodeActionKind.QuickFix) && place.start <= end && start <= place.end
  })
  const actions: CodeAction[] = here.flatMap((message) => {
    const diagnostics = [toDiagnostic(message, document)]
    return offersFor(message, document).map(({description, edits}) => ({
      ...action(description, CodeActionKind.QuickFix, edits),
      diagnostics,
      isPreferred: edits === message.fix
    }))
  })

  // Editors ask at every move of the cursor, so the whole file is fixed only where that is likely wanted.
  const isAskedFor = only ? isWanted(fixAllKind) : here.some(({fix}) => fix)
  if (isAskedFor && messages.length > 0 && !document.configuration.error) {
    const fixed = await inTime(fixDocument(document.toFile(), document.configuration)).catch(
      // The diagnostics already say what stops it.
      () => document.text
    )
    const edits = editsBetween(document.text, fixed)
    if (edits.length > 0)
      actions.push(action('Fix all that is safe to fix in this file', fixAllKind, edits))
  }
  return actions
}

function offersFor(message: Message, document: Snapshot): Suggestion[] {
  const {fix, suggestions = [], reason, ruleId, source} = message
  const offers = fix
    ? [{description: `Fix: ${reason}`, edits: fix}, ...suggestions]
    : [...suggestions]
  // The parser's messages are not rules, so no comment mutes them.
  if (ruleId && (source !== 'cutdown' || ruleNames.some((name) => name === ruleId))) {
    const offset = commentPlace(placeOf(message, document).start, document)
    const text = `# lint ignore ${ruleId}${document.lineEnding}`
    offers.push({
      description: `Ignore \`${ruleId}\` here`,
      edits: [{start: offset, end: offset, text}]
    })
  }
  return offers
}

function commentPlace(offset: number, document: Snapshot): number {
  const block = document.tokensAt(offset).find(({type}) => wholeBlocks.has(type))
  const start = document.lineStart(block?.start ?? offset)
  return start === 0 && document.text.startsWith('\uFEFF') ? 1 : start
}
