import type {Finding} from '../report/findings.ts'
import {plural, printable} from '../terminal.ts'

/** The messages with one code. */
interface Cause {
  count: number
  files: number
  /** The first message in each of the first files. */
  examples: Finding[]
}

const examplesPerCause = 3
const longestSentence = 160
/** The warnings after which a reader misses nothing. */
const harmless = new Set(['not-in-cutdown', 'unused-definition'])

/** Sums up the move of a Markdown folder, whose messages one by one would fill many screens. */
export class MoveSummary {
  readonly #causes = new Map<string, Cause>()
  #whole = 0
  #damaged = 0
  #kept = 0
  #messages = 0

  addConverted(findings: readonly Finding[]): void {
    if (findings.some(needsHand)) this.#damaged++
    else this.#whole++
    this.#group(findings)
  }

  /** Count a file whose earlier result was edited, and so was not written again. */
  addKept(findings: readonly Finding[]): void {
    this.#kept++
    this.#group(findings)
  }

  #group(findings: readonly Finding[]): void {
    this.#messages += findings.length
    const codes = new Set<string>()
    for (const finding of findings.filter(needsHand)) {
      const code = finding.ruleId ?? 'other'
      const cause = this.#causes.get(code) ?? {count: 0, files: 0, examples: []}
      this.#causes.set(code, cause)
      cause.count++
      if (codes.has(code)) continue
      codes.add(code)
      if (++cause.files <= examplesPerCause) cause.examples.push(finding)
    }
  }

  /** What needs a hand, the most widespread cause first. Each paragraph ends in a blank line. */
  causes(): string {
    return [...this.#causes]
      .sort(([, a], [, b]) => b.files - a.files)
      .map(([code, cause]) => `${linesOf(code, cause).map(printable).join('\n')}\n\n`)
      .join('')
  }

  /** The sentences that say how the move went. */
  verdict(): string[] {
    const damaged = this.#damaged
    const rest = damaged > 0 ? `, and ${damaged} ${damaged === 1 ? 'needs' : 'need'} a hand` : ''
    return [
      this.#whole + damaged > 0 && `${this.#whole} came whole${rest}.`,
      this.#kept > 0 && `Kept ${plural(this.#kept, 'edited file')}.`,
      this.#messages > 0 && '`--report json` lists every message.'
    ].filter((sentence) => sentence !== false)
  }
}

function needsHand({severity, ruleId = ''}: Finding): boolean {
  return ruleId === 'not-copied' || (severity !== 'info' && !harmless.has(ruleId))
}

function linesOf(code: string, {count, files, examples}: Cause): string[] {
  const note = examples[0]?.note
  return [
    `${code}: ${count > files ? `${count} places in ` : ''}${plural(files, 'file')}`,
    ...examples.map(({path, line, column, reason}) => {
      const place = [path, line, column].filter(Boolean).join(':')
      return `  ${place}  ${shorten(reason)}`
    }),
    ...(note ? [`  ${note}`] : [])
  ]
}

function shorten(sentence: string): string {
  return sentence.length > longestSentence ? `${sentence.slice(0, longestSentence)}…` : sentence
}
