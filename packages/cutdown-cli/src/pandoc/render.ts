import {report} from 'cutdown-ast/internal'
import type {PandocDocument} from 'cutdown-pandoc'
import {mkdtempSync, readFileSync, rmSync} from 'node:fs'
import {tmpdir} from 'node:os'
import {join, parse} from 'node:path'
import type {VFile} from 'vfile'
import type {Call} from '../arguments.ts'
import {FileError} from '../errors.ts'
import {beforeSignal} from '../files/signals.ts'
import {extensions, isBinary} from '../formats/index.ts'
import type {Installation} from './installation.ts'
import {runProgram} from './program.ts'
import {prepareForRst} from './rst.ts'
import {prepareForTypst} from './typst.ts'

/** Something that pandoc said. An error has no label. */
interface Remark {
  label: string | undefined
  text: string
}

/** Have pandoc write a document, and return the result. Its warnings go to `file`. */
export async function render(
  document: PandocDocument,
  file: VFile,
  call: Call,
  {pdfEngine}: Installation
): Promise<string | Buffer> {
  const isTypst = call.to === 'typst' || parse(pdfEngine ?? '').name === 'typst'
  if (isTypst) prepareForTypst(document)
  if (call.to === 'rst') prepareForRst(document)
  // Typst stops at a citation that it has no entry for. This has it print what was typed.
  const hasBibliography = call.to === 'typst' && 'bibliography' in document.meta
  const writer = isTypst && !hasBibliography ? 'typst-citations' : call.to
  const args = [
    '--from=json',
    ...(writer === 'pdf' ? [] : [`--to=${writer}`]),
    ...(pdfEngine ? [`--pdf-engine=${pdfEngine}`] : []),
    // A line that starts in mid-sentence might look like markup to the next program.
    '--wrap=none',
    ...(call.standalone || call.toc ? ['--standalone'] : []),
    ...(call.toc ? ['--toc'] : []),
    ...call.pandocArguments
  ]

  // Pandoc writes here, so that a failure cannot touch the real output.
  const folder = mkdtempSync(join(tmpdir(), 'cutdown-'))
  const cleanUp = beforeSignal(() => rmSync(folder, {recursive: true, force: true}))
  try {
    const path = join(folder, `output${extensions[call.to]}`)
    const outcome = await runProgram('pandoc', [...args, '-o', path], JSON.stringify(document))
    relay(remarksIn(outcome?.diagnostics ?? ''), file, outcome?.hasSucceeded === true)
    return isBinary(call.to) ? readFileSync(path) : readFileSync(path, 'utf8')
  } finally {
    cleanUp()
  }
}

/** Pandoc starts a warning with `[WARNING]`, and indents its further lines. */
function remarksIn(diagnostics: string): Remark[] {
  const remarks: Remark[] = []
  for (const line of diagnostics.split(/\r?\n/)) {
    const [, label, text = line.trim()] = /^\[(WARNING|INFO)] (.*)/.exec(line) ?? []
    const last = remarks.at(-1)
    if (text === '') continue
    if (last && !label && (!last.label || /^\s/.test(line))) last.text += ` ${text}`
    else remarks.push({label, text})
  }
  return remarks
}

function relay(remarks: readonly Remark[], file: VFile, hasSucceeded: boolean): void {
  const errors = remarks.filter(({label}) => !label && !hasSucceeded)
  for (const remark of remarks) {
    if (!remark.label && !hasSucceeded) continue
    const reason = `Pandoc says: ${remark.text}`
    const message = report(file, {code: 'pandoc', reason, note: '', place: undefined})
    if (message) message.note = undefined
    if (message && remark.label === 'INFO') message.fatal = undefined
  }
  if (hasSucceeded) return
  const cause = errors.map(({text}) => text).join(' ') || 'it gave no reason'
  throw new FileError('pandoc-failed', `Pandoc failed: ${cause}`, {note: 'Nothing is written.'})
}
