import {statOf} from 'cutdown-project'
import {fstatSync, writeSync} from 'node:fs'

/**
 * Standard output or standard error. Only a terminal is written through Node's own stream, which is
 * slow to load and takes a partial write to a file, as on a full disk, for a whole one.
 */
export class StandardStream {
  /** Whether a write has failed, as it does when a reader such as `head` has gone. */
  isClosed = false
  readonly #name: 'stdout' | 'stderr'
  readonly #descriptor: number
  #isTerminal: boolean | undefined

  constructor(name: 'stdout' | 'stderr', descriptor: number) {
    this.#name = name
    this.#descriptor = descriptor
  }

  get isTerminal(): boolean {
    return (this.#isTerminal ??= this.#mayBeTerminal() && Boolean(process[this.#name].isTTY))
  }

  /** Resolves when the system has taken all of the text. */
  async write(text: string | Buffer): Promise<void> {
    try {
      const rest = this.isTerminal ? text : this.#writeAtOnce(Buffer.from(text))
      if (rest.length > 0) await this.#writeThroughStream(rest)
    } catch (error) {
      this.isClosed = true
      throw error
    }
  }

  #mayBeTerminal(): boolean {
    const stats = fstatSync(this.#descriptor, {bigint: true})
    return stats.isCharacterDevice() && stats.rdev !== statOf('/dev/null')?.rdev
  }

  /** Returns what is left, if the descriptor is a full pipe that does not block. */
  #writeAtOnce(bytes: Buffer): Buffer {
    let written = 0
    try {
      while (written < bytes.length) written += writeSync(this.#descriptor, bytes, written)
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code !== 'EAGAIN') throw error
    }
    return bytes.subarray(written)
  }

  #writeThroughStream(content: string | Buffer): Promise<void> {
    const stream = process[this.#name]
    // The callback gets each error. With no listener, it would also be thrown.
    if (!stream.listeners('error').includes(ignore)) stream.on('error', ignore)
    return new Promise((resolve, reject) => {
      stream.write(content, (error) => (error ? reject(error) : resolve()))
    })
  }
}

function ignore(): void {}

export const stdout: StandardStream = new StandardStream('stdout', 1)
export const stderr: StandardStream = new StandardStream('stderr', 2)
