import type {Report} from 'cutdown-ast/internal'
import type {VFile} from 'vfile'
import type {Ids} from './ids.ts'

/** A relative link to another file, and what to report if there is no such file. */
export interface OutgoingLink {
  url: string
  details: Report
}

/** What `checkLinks` needs of a file. It holds on to no tree. */
export interface LinkSummary {
  /** Gives the path, and takes the messages. */
  file: VFile
  ids: Ids
  links: OutgoingLink[]
}

// A registered symbol holds across copies of this package, and stays out of `file.data`.
const key = Symbol.for('cutdown.links')

export function setSummary(summary: LinkSummary): void {
  Object.defineProperty(summary.file, key, {value: summary, configurable: true})
}

/** The summary that `lint` or `cutdownLint` last left on a file, unless `broken-link` was off. */
export function summaryOf(file: VFile): LinkSummary | undefined {
  return Reflect.get(file, key) as LinkSummary | undefined
}
