import type {Document} from 'cutdown-ast'
import type {Input} from '../files/find.ts'
import type {Finding} from '../report/findings.ts'
import type {Job, Run} from '../run.ts'
import {plural} from '../terminal.ts'
import {Copier} from './copier.ts'
import type {Destinations} from './destinations.ts'
import {MoveSummary} from './move-summary.ts'
import {Relinker, type Reference} from './relink.ts'

/** Keeps the files of an output folder together: links follow, and images come along. */
export class Folder {
  readonly #relinker: Relinker
  readonly #copier: Copier | undefined
  readonly #move: MoveSummary | undefined

  constructor(run: Run, destinations: Destinations, base: string) {
    const {to, copies, report} = run.call
    this.#relinker = new Relinker(run.inputs.list, destinations, base, to)
    this.#copier = copies ? new Copier(run, destinations, base) : undefined
    this.#move = to === 'cutdown' && report === 'text' ? new MoveSummary() : undefined
  }

  relink(tree: Document, {path}: Input): Reference[] {
    return path ? this.#relinker.relink(tree, path) : []
  }

  async bringAlong(references: readonly Reference[], job: Job): Promise<void> {
    await this.#copier?.copy(references, job)
  }

  /** Take the findings of an input, and return those that the summary does not cover. */
  digest({language}: Input, findings: Finding[], isWritten: boolean): Finding[] {
    if (!this.#move || language !== 'markdown') return findings
    if (isWritten) this.#move.addConverted(findings)
    else if (findings.some(({ruleId}) => ruleId === 'output-kept')) this.#move.addKept(findings)
    return findings.filter(({severity}) => severity === 'error')
  }

  summary(written: number): string {
    const sentences = [`Converted ${plural(written, 'file')}.`, ...(this.#move?.verdict() ?? [])]
    const lines = [sentences.join(' '), this.#copier?.summary()]
    return (this.#move?.causes() ?? '') + lines.filter(Boolean).join('\n')
  }
}
