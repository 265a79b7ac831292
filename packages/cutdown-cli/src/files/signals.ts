const signals = ['SIGHUP', 'SIGINT', 'SIGTERM'] as const
let isDeferring = false

/**
 * From now on, let a signal end the process only between two files, when no temporary file exists.
 * The listeners stay, since Node drops a signal that arrives just before its listener is removed.
 */
export function deferSignals(): void {
  if (isDeferring) return
  isDeferring = true
  // With its one listener gone, the signal has its usual effect, which the shell can see.
  for (const signal of signals) process.once(signal, () => process.kill(process.pid, signal))
}

/** Let a signal that has been waiting take effect. */
export async function deliverSignals(): Promise<void> {
  if (!isDeferring) return
  // Node looks for signals once in each turn of its loop, and this turn may be past that point.
  await new Promise(setImmediate)
  await new Promise(setImmediate)
}

/** Have `cleanUp` run before a signal ends the process. The result runs it now instead. */
export function beforeSignal(cleanUp: () => void): () => void {
  deferSignals()
  for (const signal of signals) process.prependOnceListener(signal, cleanUp)
  return () => {
    for (const signal of signals) process.off(signal, cleanUp)
    cleanUp()
  }
}
