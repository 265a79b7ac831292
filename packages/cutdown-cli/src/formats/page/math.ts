import {report} from 'cutdown-ast/internal'
import {words} from 'cutdown-rehype/internal'
import type {ElementContent} from 'hast'
import {fromHtml} from 'hast-util-from-html'
import {readFileSync} from 'node:fs'
import {createRequire} from 'node:module'
import temml from 'temml'
import type {Point, Position} from 'unist'
import type {VFile} from 'vfile'
import {fillReferences} from './equations.ts'
import {renderInTime, type Snippet} from './snippets.ts'
import {mathStylesheet} from './stylesheet.ts'

/** Turn TeX into MathML, and return the styles that it needs. Bad TeX stays as typed. */
export function typeset(formulas: readonly Snippet[], file: VFile): string {
  // What `\gdef` defines in one formula holds in those after it.
  const macros = {}
  const source = String(file)

  renderInTime(formulas, file, (formula) => {
    const {code, pre, value} = formula
    const options = {displayMode: Boolean(pre), macros, throwOnError: true, wrap: 'tex'} as const
    try {
      const {children} = fromHtml(temml.renderToString(value, options), {fragment: true})
      const holder = pre ?? code
      holder.tagName = pre ? 'div' : 'span'
      holder.properties.className = ['math', ...words(pre?.properties.className)]
      holder.children = children as ElementContent[]
    } catch (error) {
      code.properties.className = [...words(code.properties.className), 'tex-error']
      report(file, {
        code: 'invalid-tex',
        reason: `The TeX cannot be typeset: ${explain(error)}`,
        note: 'The formula is shown as typed.',
        place: placeOf(formula, (error as {position?: number}).position, source)
      })
    }
  })
  fillReferences(formulas, file)
  return temmlStylesheet() + mathStylesheet
}

/** Temml's message, less the excerpt at its end. */
function explain(error: unknown): string {
  if (error instanceof RangeError) return 'It is too large, or nested too deeply'
  // On some unfinished commands, Temml fails with an error about its own code.
  if (!(error instanceof Error) || error.name !== 'ParseError') return 'A command is incomplete'
  return error.message.replace(/ at (?:position \d+|end of input): .*/s, '').trim()
}

/** The range from an index in the TeX to the formula's end, or else the whole formula. */
function placeOf(
  {position, value}: Snippet,
  index: number | undefined,
  source: string
): Position | undefined {
  const offset = position?.start.offset
  if (!position || offset === undefined || index === undefined) return position
  const written = source.slice(offset, position.end.offset)
  const lines = value.split('\n')
  const linesBefore = value.slice(0, index).split('\n')
  // Line by line, since in the source each may stand behind indentation or a quote's marks.
  let lineStart = 0
  let from = 0
  for (const line of lines.slice(0, linesBefore.length)) {
    lineStart = written.indexOf(line, from)
    if (lineStart === -1) return position
    from = lineStart + line.length
  }
  const before = written.slice(0, lineStart + (linesBefore.at(-1)?.length ?? 0))
  return {start: advance(position.start, before), end: position.end}
}

function advance({line, column, offset = 0}: Point, text: string): Point {
  const lines = text.split(/\r\n?|\n/)
  return {
    line: line + lines.length - 1,
    column: (lines.length > 1 ? 1 : column) + (lines.at(-1)?.length ?? 0),
    offset: offset + text.length
  }
}

/** What makes up for the gaps in browsers' MathML, with its small font of primes and script letters. */
function temmlStylesheet(): string {
  const read = (name: string): Buffer =>
    readFileSync(createRequire(import.meta.url).resolve(`temml/dist/${name}`))
  const font = `url(data:font/woff2;base64,${read('Temml.woff2').toString('base64')})`
  return String(read('Temml-Local.css'))
    .replace(/\/\*.*?\*\//gs, '')
    .replace(/\s+/g, ' ')
    .replace("url('Temml.woff2')", font)
}
