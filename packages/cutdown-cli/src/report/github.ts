import {sep} from 'node:path'
import {printable} from '../terminal.ts'
import {remediesOf, type Finding} from './findings.ts'

/** A finding as a workflow command of GitHub Actions, which shows it beside the line. */
export function annotationOf(finding: Finding): string {
  const {path, line, column, endLine, endColumn, severity, ruleId, reason, note} = finding
  // GitHub takes columns only within one line.
  const columns = (endLine ?? line) === line ? {col: column, endColumn} : {}
  const properties = Object.entries({
    file: path.replaceAll(sep, '/'),
    line,
    endLine,
    ...columns,
    title: ruleId
  })
    .filter(([, value]) => value !== undefined)
    .map(([key, value]) => `${key}=${escape(String(value), /[%:,]/g)}`)
  const lines = [reason, note ?? [], remediesOf(finding)]
    .flat()
    .flatMap((text) => text.split('\n'))
    .map((text) => escape(text, /%/g))
  return `::${severity === 'info' ? 'notice' : severity} ${properties.join(',')}::${lines.join('%0A')}\n`
}

function escape(text: string, special: RegExp): string {
  return printable(text).replace(special, encodeURIComponent)
}
