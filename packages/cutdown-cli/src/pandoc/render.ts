import type {PandocDocument} from 'cutdown-pandoc'
import {existsSync, mkdtempSync, readFileSync, rmSync} from 'node:fs'
import {tmpdir} from 'node:os'
import {join, parse} from 'node:path'
import type {VFile} from 'vfile'
import type {Call} from '../arguments.ts'
import {FileError} from '../errors.ts'
import {beforeSignal} from '../files/signals.ts'
import {extensions, isBinary} from '../formats/index.ts'
import {labelCallouts} from './callouts.ts'
import {relayDiagnostics} from './diagnostics.ts'
import {prepareForEpub} from './epub.ts'
import type {Installation} from './installation.ts'
import {prepareForLatex} from './latex.ts'
import {runProgram} from './program.ts'
import {prepareForRst} from './rst.ts'
import {prepareForTypst} from './typst.ts'

/** Have pandoc write a document, and return the result. Its warnings go to `file`. */
export async function render(
  document: PandocDocument,
  file: VFile,
  call: Call,
  {pdfEngine}: Installation
): Promise<string | Buffer> {
  const isTypst = call.to === 'typst' || parse(pdfEngine ?? '').name === 'typst'
  labelCallouts(document, call.to)
  if (isTypst) prepareForTypst(document)
  else if (call.to === 'latex' || call.to === 'pdf') prepareForLatex(document)
  else if (call.to === 'rst') prepareForRst(document)
  else if (call.to === 'epub') prepareForEpub(document, call.pandocArguments)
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
    relayDiagnostics(outcome?.diagnostics ?? '', file, outcome?.hasSucceeded === true)
    if (!existsSync(path)) {
      const note = 'One of its arguments may have asked for something else, as `--version` does.'
      throw new FileError('pandoc-failed', 'Pandoc wrote no document', {note})
    }
    return isBinary(call.to) ? readFileSync(path) : readFileSync(path, 'utf8')
  } finally {
    cleanUp()
  }
}
