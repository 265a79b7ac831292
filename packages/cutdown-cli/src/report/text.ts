import stringWidth from 'string-width'
import {VFile} from 'vfile'
import {reporter} from 'vfile-reporter'
import {printable} from '../terminal.ts'
import {remediesOf, type Finding} from './findings.ts'

/** The reporter pads every row to the longest, so one long reason must not lengthen them all. */
const sentenceLength = 300
const fatalities = {error: true, warning: false, info: undefined}

/**
 * The findings of one file, for people: vfile-reporter's rows, each with its line and advice.
 *
 *     notes.cutdown
 *     3:5-3:10 warning Code takes two backticks markdown-code cutdown
 *       3 │ Run `npm` now.
 *         │     ^^^^^
 *       Type ``npm``.
 */
export function textOf(findings: readonly Finding[], color: boolean): string {
  const file = new VFile()
  for (const finding of findings) {
    const {line, column = 1, endLine, endColumn = 1, ruleId = '', source = ''} = finding
    const start = line === undefined ? undefined : {line, column}
    const place = start && endLine ? {start, end: {line: endLine, column: endColumn}} : start
    const lines = [sentence(finding.reason), ...detailsOf(finding, color)]
    const message = file.message(lines.join('\n'), {
      place,
      ruleId: printable(ruleId),
      source: printable(source)
    })
    message.fatal = fatalities[finding.severity]
  }
  const text = reporter(file, {color, defaultName: printable(findings[0]!.path)})
  // Its count is for this file. The report ends with one for all.
  const hasCount = findings.some(({severity}) => severity !== 'info')
  return `${hasCount ? text.slice(0, text.lastIndexOf('\n\n')) : text}\n\n`
}

function detailsOf(finding: Finding, color: boolean): string[] {
  const {line, excerpt, note, url, severity} = finding
  const paint = (code: number, text: string): string =>
    color ? `\u001B[${code}m${text}\u001B[0m` : text
  const details: string[] = []
  if (excerpt) {
    const {before, marked, after} = excerpt
    const underline = paint(severity === 'error' ? 31 : 33, '^'.repeat(stringWidth(marked) || 1))
    details.push(
      `${paint(2, `${line} │`)} ${before}${marked}${after}`,
      `${paint(2, `${' '.repeat(String(line).length)} │`)} ${' '.repeat(stringWidth(before))}${underline}`
    )
  }
  for (const text of [note, ...remediesOf(finding), url]) if (text) details.push(sentence(text))
  return details.map((detail) => `  ${detail}`)
}

function sentence(text: string): string {
  const short = text.length > sentenceLength ? `${text.slice(0, sentenceLength)}…` : text
  return printable(short.replaceAll(/\r?\n/g, ' '))
}
