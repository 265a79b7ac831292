import {getSystemErrorMap} from 'node:util'

/** An option or the configuration is wrong, so no document is worth trying. */
export class UsageError extends Error {
  /** The absolute path of the configuration or ignore file that is at fault, if one is. */
  readonly path: string | undefined

  constructor(reason: string, details: {path?: string | undefined; cause?: unknown} = {}) {
    super(reason, {cause: details.cause})
    this.path = details.path
  }
}

/** Why one file could not be processed. */
export class FileError extends Error {
  readonly ruleId: string
  readonly note: string | undefined

  constructor(ruleId: string, reason: string, details: {note?: string; cause?: unknown} = {}) {
    super(reason, {cause: details.cause})
    this.ruleId = ruleId
    this.note = details.note
  }
}

/** What went wrong and what caused it, with no stack. */
export function explain(error: unknown): string {
  if (!(error instanceof Error)) return String(error)
  const {errno} = error as NodeJS.ErrnoException
  const reason = (errno && getSystemErrorMap().get(errno)?.[1]) || error.message.trim()
  const cause = error.cause === undefined ? '' : explain(error.cause)
  return reason.includes(cause) ? reason : `${reason}: ${cause}`
}
