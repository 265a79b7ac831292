/**
 * The milliseconds that some work takes: the elapsed time, or the process's CPU time if that is less.
 * So the time for which a busy machine runs other programs does not count.
 */
export function timeOf(work: () => unknown): number {
  const cpuStart = process.cpuUsage()
  const start = performance.now()
  work()
  const elapsed = performance.now() - start
  const {system, user} = process.cpuUsage(cpuStart)
  return Math.min(elapsed, (system + user) / 1000)
}
