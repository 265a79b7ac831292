import {stderr} from './standard-streams.ts'
import {printable} from './terminal.ts'

const firstDrawDelay = 500
const drawInterval = 100
const eraseLine = '\r\u001B[K'

/** A line at the foot of a terminal that says how far a long run is. */
export class Progress {
  readonly #isWanted: boolean
  #nextDraw: number | undefined
  #isDrawn = false

  constructor(isQuiet: boolean) {
    this.#isWanted = !isQuiet && stderr.isTerminal && process.env.TERM !== 'dumb'
  }

  /** It goes by the clock and not by a timer, which a busy run would not let fire. */
  show(done: number, total: number, name: string): void {
    if (!this.#isWanted || total === 1) return
    this.#nextDraw ??= performance.now() + firstDrawDelay
    if (performance.now() < this.#nextDraw) return
    this.#nextDraw = performance.now() + drawInterval
    this.#isDrawn = true
    const line = `${Math.floor((done / total) * 100)}% ${done}/${total} ${printable(name)}`
    // With wrapping off, a long name cannot take a second line, which erasing would miss.
    process.stderr.write(`${eraseLine}\u001B[?7l${line}\u001B[?7h`)
  }

  clear(): void {
    if (this.#isDrawn) process.stderr.write(eraseLine)
    this.#isDrawn = false
  }
}
