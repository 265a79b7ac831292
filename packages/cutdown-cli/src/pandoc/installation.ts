import type {PandocDocument} from 'cutdown-pandoc'
import type {Call} from '../arguments.ts'
import {UsageError} from '../errors.ts'
import {runProgram} from './program.ts'

/** What a call needs to know of the pandoc on the PATH. */
export interface Installation {
  apiVersion: number[]
  /** The engine that will make a PDF. It is absent if that is left to pandoc. */
  pdfEngine: string | undefined
}

const download = 'https://pandoc.org/installing.html'
/** The first version of pandoc-types that has today's tables. */
const oldestApiMinor = 22
/** Those that read all of Unicode come first. Typst also takes no commands from a formula. */
const pdfEngines = ['typst', 'xelatex', 'lualatex', 'tectonic', 'pdflatex', 'weasyprint']

/** @throws A `UsageError` that says what to install. */
export async function findInstallation({to, pandocArguments}: Call): Promise<Installation> {
  const empty = await runProgram('pandoc', ['--from=markdown', '--to=json'])
  if (!empty) {
    throw new UsageError(
      `Writing ${to} needs Pandoc, and no \`pandoc\` is on the PATH. Install it: ${download}`
    )
  }
  const apiVersion = apiVersionIn(String(empty.output))
  if (!apiVersion) {
    const reason = 'The `pandoc` on the PATH does not work, or is older than 2.11'
    throw new UsageError(`${reason}. Install a current one: ${download}\n${empty.diagnostics}`)
  }

  const writers = to === 'pdf' || to === 'typst' ? await listWriters() : []
  if (to === 'typst' && !writers.includes('typst')) {
    throw new UsageError(`This pandoc cannot write typst. Install 3.1.2 or later: ${download}`)
  }
  if (to !== 'pdf') return {apiVersion, pdfEngine: undefined}
  // A file of defaults may name an engine, and a format implies one.
  const isLeftToPandoc = pandocArguments.some((each) => /^-(?:[dtw]|-defaults|-to\b)/.test(each))
  const named = /(?:^|\0)--pdf-engine[=\0]([^\0]+)/.exec(pandocArguments.join('\0'))?.[1]
  if (named && !(await runProgram(named, ['--version']))) {
    throw new UsageError(`The PDF engine \`${named}\` is not on the PATH. Install it first`)
  }
  return {apiVersion, pdfEngine: named ?? (isLeftToPandoc ? undefined : await findEngine(writers))}
}

function apiVersionIn(json: string): number[] | undefined {
  try {
    const version = (JSON.parse(json) as PandocDocument)['pandoc-api-version']
    const [major = 0, minor = 0] = version
    return major > 1 || minor >= oldestApiMinor ? version : undefined
  } catch {
    return undefined
  }
}

async function listWriters(): Promise<string[]> {
  return String((await runProgram('pandoc', ['--list-output-formats']))?.output).split(/\s+/)
}

async function findEngine(writers: readonly string[]): Promise<string> {
  const hasTypst = writers.includes('typst')
  for (const engine of pdfEngines) {
    if (engine === 'typst' && !hasTypst) continue
    if (await runProgram(engine, ['--version'])) return engine
  }
  const typst = hasTypst ? 'typst' : 'typst and a newer pandoc'
  throw new UsageError(
    `Writing pdf needs a PDF engine, and none is on the PATH. Install ${typst} (https://typst.app/open-source), or a TeX distribution with xelatex`
  )
}
