const seconds = 10

/** Wait for a project's own code, but not for ever. */
export async function inTime<Result>(work: Promise<Result>): Promise<Result> {
  let timer: NodeJS.Timeout | undefined
  const limit = new Promise<never>((_, reject) => {
    const giveUp = (): void =>
      reject(new Error(`A plugin did not finish its work in ${seconds} seconds`))
    timer = setTimeout(giveUp, seconds * 1000)
  })
  try {
    return await Promise.race([work, limit])
  } finally {
    clearTimeout(timer)
  }
}
