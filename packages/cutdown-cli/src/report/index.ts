import type {Call} from '../arguments.ts'
import {stderr, type StandardStream} from '../standard-streams.ts'
import {hasColor, plural, print, printableJson} from '../terminal.ts'
import type {Finding} from './findings.ts'
import {annotationOf} from './github.ts'

/** Prints findings as they come, a file at a time. */
export class Report {
  readonly #form: Call['report']
  readonly #stream: StandardStream
  readonly #counts = {error: 0, warning: 0, info: 0}
  #fixable = 0
  /** The findings that have a suggestion, and no safe fix. */
  #suggested = 0
  #isEmpty = true

  constructor(form: Call['report'], stream: StandardStream) {
    this.#form = form
    this.#stream = stream
  }

  async add(findings: readonly Finding[]): Promise<void> {
    for (const {severity, fixable, suggestions} of findings) {
      this.#counts[severity]++
      if (fixable) this.#fixable++
      else if (suggestions) this.#suggested++
    }
    const sorted = findings.toSorted(
      (a, b) => (a.line ?? 0) - (b.line ?? 0) || (a.column ?? 0) - (b.column ?? 0)
    )
    await print(await this.#render(sorted), this.#stream)
    this.#isEmpty = false
  }

  /** Close the report. `summary` says what the command did. */
  async end(summary: string | undefined): Promise<void> {
    if (this.#form === 'json') return print(this.#isEmpty ? '[]\n' : '\n]\n', this.#stream)
    if (this.#form === 'github') return
    const {error, warning, info} = this.#counts
    const counts = [
      error > 0 && plural(error, 'error'),
      warning > 0 && plural(warning, 'warning'),
      info > 0 && plural(info, 'note')
    ].filter(Boolean)
    const sentences = [
      summary,
      counts.length > 0 && `${counts.join(', ')}.`,
      this.#fixable > 0 && `\`cutdown check --fix\` can mend ${this.#fixable}.`,
      this.#suggested > 0 &&
        `\`cutdown check --fix --unsafe\` follows ${plural(this.#suggested, 'suggestion')}.`
    ].filter(Boolean)
    if (sentences.length > 0) await print(`${sentences.join(' ')}\n`, stderr)
  }

  async #render(findings: readonly Finding[]): Promise<string> {
    if (this.#form === 'github') return findings.map(annotationOf).join('')
    if (this.#form === 'json') {
      const entries = findings.map((finding) => printableJson({...finding, excerpt: undefined}))
      return `${this.#isEmpty ? '[' : ','}\n${entries.join(',\n')}`
    }
    const {textOf} = await import('./text.ts')
    return textOf(findings, hasColor(this.#stream))
  }
}
