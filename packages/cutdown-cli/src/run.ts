import type {Configuration} from 'cutdown-project'
import type {VFile} from 'vfile'
import type {Call} from './arguments.ts'
import {configure} from './configure.ts'
import {ExitCode, UsageError} from './errors.ts'
import type {Input, Inputs} from './files/find.ts'
import {read, type Source} from './files/read.ts'
import {deliverSignals} from './files/signals.ts'
import {delayOptimizer} from './optimizer.ts'
import {Progress} from './progress.ts'
import {failureOf, findingsOf, type Finding} from './report/findings.ts'
import {Report} from './report/index.ts'
import {stderr, stdout} from './standard-streams.ts'
import {forOutput, print} from './terminal.ts'

/** Does the work of a run, and returns a few words on what it did, if there is something to say. */
export type Command = (run: Run) => Promise<string | undefined>

/** One input, read. A command that goes on with other text for it replaces `file`. */
export interface Job extends Source {
  input: Input
  configuration: Configuration
  /** Whether the run searched a folder for its inputs. */
  isInFolder: boolean
  /** The absolute paths of all files below the input's root. Inputs with one root share the list. */
  folderFiles: () => Promise<readonly string[]>
}

/** One pass of a command over its inputs. */
export class Run {
  readonly call: Call
  readonly inputs: Inputs
  /** Absolute paths of what the result depends on, besides the inputs. */
  readonly dependencies: Set<string> = new Set()
  readonly #report: Report
  readonly #progress: Progress
  readonly #wanted: readonly Input[]
  /** Whether messages are what the call is for, and not a remark on the side. */
  readonly #isForMessages: boolean
  #exitCode: number = ExitCode.fine

  /** `wanted` are the inputs to process, where the others are up to date. */
  constructor(call: Call, inputs: Inputs, wanted: readonly Input[] = inputs.list) {
    this.call = call
    this.inputs = inputs
    this.#wanted = wanted
    this.#progress = new Progress(call.quiet)
    const printsFixedText = call.fix && inputs.list.some(({path}) => path === undefined)
    this.#isForMessages = call.check || (call.command === 'check' && !printsFixedText)
    this.#report = new Report(call.report, this.#isForMessages ? stdout : stderr)
  }

  /** Run a command, finish the report, and return the exit code. */
  async perform(command: Command): Promise<number> {
    try {
      const summary = await command(this)
      this.#progress.clear()
      await this.#report.end(this.call.quiet ? undefined : summary)
      return this.#exitCode
    } finally {
      this.#progress.clear()
    }
  }

  /**
   * Work on one input at a time, so that a run of any size holds one tree and one open file.
   * `take` gets what was found in each.
   */
  async each(
    work: (job: Job) => Promise<void>,
    take: (input: Input, findings: Finding[]) => Promise<void> = (_, found) => this.tell(found)
  ): Promise<void> {
    // All of them first, so that a wrong one stops the run before anything is written.
    const configured = await configure(this.#wanted, this.call, this.dependencies)
    for (const [index, {input, configuration}] of configured.entries()) {
      if (!this.#isForMessages && stdout.isClosed) break
      this.#progress.show(index, this.#wanted.length, input.name)
      const folderFiles = (): Promise<readonly string[]> => this.inputs.filesBelow(input.root)
      let job: Job | undefined
      let failure: {error: unknown} | undefined
      try {
        const source = await read(input, this.call.encoding)
        job = {input, configuration, isInFolder: this.inputs.hasSearched, folderFiles, ...source}
        delayOptimizer(job.text)
        await work(job)
      } catch (error) {
        if (error instanceof UsageError) throw error
        failure = {error}
      }
      await take(input, this.judge(input, job?.file, configuration, failure))
      await deliverSignals()
    }
  }

  /** A file's messages as they are to be reported. They count toward the exit code. */
  judge(
    input: Input,
    file: VFile | undefined,
    {settings}: Configuration,
    failure?: {error: unknown}
  ): Finding[] {
    const messages = (file?.messages ?? []).filter((message) => message !== failure?.error)
    const findings = findingsOf(input.name, messages, file, settings.strict === true)
    const fails = ({severity}: Finding): boolean =>
      severity === 'error' || (severity === 'warning' && this.call.command === 'check')

    if (findings.some(fails)) this.#exitCode = Math.max(this.#exitCode, ExitCode.findings)
    const shown = this.call.quiet ? findings.filter(fails) : findings
    if (!failure) return shown
    this.#exitCode = ExitCode.failure
    return shown.concat(failureOf(input.name, failure.error, file))
  }

  /** Report the findings of one file. */
  async tell(findings: readonly Finding[]): Promise<void> {
    if (findings.length === 0) return
    this.#progress.clear()
    await this.#report.add(findings)
  }

  /** Print a document. */
  async print(content: string | Buffer): Promise<void> {
    this.#progress.clear()
    await print(typeof content === 'string' ? forOutput(content) : content)
  }
}
