import {languageOf, statOf} from 'cutdown-project'
import {readFileSync, type BigIntStats} from 'node:fs'
import {extname, join, relative, resolve} from 'node:path'
import type {Call} from '../arguments.ts'
import {FileError, UsageError} from '../errors.ts'
import type {Input, Inputs} from '../files/find.ts'
import {commonFolder, nameOf, statOfStandardInput} from '../files/paths.ts'
import {write} from '../files/write.ts'
import {extensions, isPandocFormat, manExtension} from '../formats/index.ts'

/** Where `--output` puts the result of each input. It lets nothing overwrite an input. */
export class Destinations {
  /** The folder whose tree of files the output keeps; absent if the output is one file. */
  readonly base: string | undefined
  readonly #output: string
  readonly #call: Call
  /** The inputs by what they are on the disk, which links and letter case cannot disguise. */
  readonly #inputs = new Map<string | undefined, Input>()
  /** The first input that leads to each output path. */
  readonly #owners = new Map<string, Input>()

  constructor(output: string, {list, roots, hasSearched}: Inputs, call: Call) {
    this.#output = resolve(output)
    this.#call = call
    const stats = statOf(this.#output)
    const isFolder = stats ? stats.isDirectory() : /[\\/]$/.test(output)
    const isBook = isPandocFormat(call.to) && (stats !== undefined || extname(output) !== '')
    if (isFolder || (!isBook && (hasSearched || call.paths.length > 1))) {
      if (list.some(({path}) => path === undefined)) {
        throw new UsageError('Standard input has no name to give a file in the output folder')
      }
      if (!isFolder && (stats || extname(output) === extensions[call.to])) {
        throw new UsageError(
          `For a folder, a glob or several files, \`--output\` takes a folder, not the file \`${output}\``
        )
      }
      this.base = commonFolder(roots)
    } else if (stats && isBook && languageOf(output)) {
      throw new UsageError(`\`${output}\` looks like a source; choose another \`--output\``)
    } else if (stats && !call.namesFormat && list[0]?.path && list[0].language === call.to) {
      // `cutdown -o *.cutdown`, with the output's name forgotten.
      throw new UsageError(
        `\`${output}\` looks like a source too; to replace it, add \`--to ${call.to}\``
      )
    }

    for (const input of list) {
      const stats = input.path ? statOf(input.path) : statOfStandardInput()
      if (!stats || (input.path && stats.isDirectory())) continue
      if (stats.isFile()) this.#inputs.set(identityOf(stats), input)
      const path = this.pathOf(input)
      if (!input.refusal && !this.#owners.has(path)) this.#owners.set(path, input)
    }
  }

  /** The absolute path of an input's result. */
  pathOf({path}: Input): string {
    if (this.base === undefined || path === undefined) return this.#output
    // Another extension stays, so that `a.txt` and `a.text` do not collide.
    const stem = this.mirror(languageOf(path) ? path.slice(0, -extname(path).length) : path)
    const hasSection = this.#call.to === 'man' && manExtension.test(extname(stem))
    return hasSection ? stem : stem + extensions[this.#call.to]
  }

  /** The place in the output folder that matches one below `base`. */
  mirror(path: string): string {
    return join(this.#output, relative(this.base!, path))
  }

  /** Write the result of an input, or a file that it uses, unless that would destroy another. */
  write(input: Input, content: string | Buffer, path: string = this.pathOf(input)): void {
    const stats = statOf(path)
    const victim = stats && this.#inputs.get(identityOf(stats))
    if (victim) {
      throw new FileError(
        'would-overwrite',
        `The output \`${nameOf(path)}\` would overwrite the input \`${victim.name}\``,
        {
          note: 'Choose another `--output`.'
        }
      )
    }
    const owner = this.#owners.get(path) ?? input
    if (owner !== input) {
      throw new FileError(
        'would-overwrite',
        `The output \`${nameOf(path)}\` is already that of \`${owner.name}\``,
        {
          note: 'Rename one of the two, or convert one language with `--from`.'
        }
      )
    }
    write(path, content)
  }

  /** Whether someone has worked on the Cutdown file that a Markdown input was moved to before. */
  wasEdited(input: Input, text: string): boolean {
    const {to, force} = this.#call
    if (force || to !== 'cutdown' || input.language !== 'markdown' || !input.path) return false
    const path = this.pathOf(input)
    const [source, output] = [statOf(input.path), statOf(path)]
    if (!source || !output?.isFile() || this.#inputs.has(identityOf(output))) return false
    return output.mtimeNs > source.mtimeNs && readFileSync(path, 'utf8') !== text
  }

  /** Whether a path is the result of some input. */
  isResult(path: string): boolean {
    return this.#owners.has(path)
  }
}

export function identityOf({dev, ino}: BigIntStats): string {
  return `${dev}:${ino}`
}
