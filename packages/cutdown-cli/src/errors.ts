import {getSystemErrorMap} from 'node:util'

export const ExitCode = {fine: 0, findings: 1, failure: 2} as const

/** The call or the configuration is wrong, so no file is worth trying. */
export class UsageError extends Error {}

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
