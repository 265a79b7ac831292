/** What is wrong with a block. */
export interface Problem {
  reason: string
  /** An index into the block's value, if the place is known. */
  offset?: number | undefined
}

/** What a block holds: `null` if it is empty. A problem comes with a value if it is only a doubt. */
export interface Reading {
  value?: unknown
  problem?: Problem | undefined
}

export function failure(reason: string, offset?: number): Reading {
  return {problem: {reason, offset}}
}
