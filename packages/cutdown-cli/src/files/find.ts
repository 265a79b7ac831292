import {readdirSync, type Dirent} from 'node:fs'
import {dirname, join, resolve} from 'node:path'
import type {Call, Language} from '../arguments.ts'
import {FileError} from '../errors.ts'
import {commandWords} from '../flags.ts'
import {ignoreTest, type IgnoreTest} from './ignore.ts'
import {isHidden, isWithin, languageOf, nameOf, statOf} from './paths.ts'

/** A file to process, or an argument that led to none. */
export interface Input {
  /** Absolute; absent for standard input. */
  path: string | undefined
  /** What reports call it. */
  name: string
  language: Language
  /** Why it will not be read. */
  refusal?: FileError | undefined
}

export interface Inputs {
  list: Input[]
  /** For each argument that led somewhere, the absolute folder that it starts from. */
  roots: string[]
  /** Whether an argument is a folder or a glob. */
  hasSearched: boolean
  isIgnored: IgnoreTest
}

const globCharacter = /[*?[{(]/

/** The inputs of a call, each once: in the order of its arguments, and by name within one. */
export async function findInputs(call: Call): Promise<Inputs> {
  const finder = new Finder(call)
  const paths = call.paths.length > 0 ? call.paths : ['-']
  for (const path of paths) await finder.addArgument(path)
  const {found, roots, isIgnored, hasSearched} = finder
  return {list: [...found.values()], roots, hasSearched, isIgnored}
}

class Finder {
  readonly found = new Map<string | undefined, Input>()
  readonly roots: string[] = []
  readonly isIgnored: IgnoreTest
  hasSearched = false
  private readonly call: Call
  /** The languages that a search is after. */
  private readonly languages: ReadonlyArray<Language | undefined>

  constructor(call: Call) {
    this.call = call
    this.isIgnored = ignoreTest(call)
    if (call.command !== 'convert') this.languages = ['cutdown']
    else this.languages = call.from ? [call.from] : ['cutdown', 'markdown']
  }

  async addArgument(argument: string): Promise<void> {
    if (argument === '-') return this.add(undefined)
    const path = resolve(argument)
    const stats = statOf(path)
    // A name that exists is never a glob, so that `[slug].cutdown` needs no escapes.
    const isGlob = !stats && globCharacter.test(argument)
    const isFolder = stats?.isDirectory() === true

    if (!isGlob && (await this.isIgnored(path, isFolder))) {
      if (this.call.silentlyIgnore) return
      const note = 'Pass `--silently-ignore` to skip it, or `--no-ignore` to process it.'
      return this.add(path, new FileError('ignored', 'It is named, but also ignored', {note}))
    }
    if (!stats && this.mayBeCommand(argument)) {
      const commands = commandWords.map((word) => `\`${word}\``).join(' and ')
      const note = `The commands are ${commands}. \`cutdown --help\` says more.`
      const reason = 'There is no file, folder or command of this name'
      return this.add(path, new FileError('cannot-read', reason, {note}))
    }
    if (!isGlob && !isFolder) {
      if (stats) this.roots.push(dirname(path))
      return this.add(path)
    }

    this.hasSearched = true
    const root = isGlob ? resolve(fixedPartOf(argument)) : path
    this.roots.push(root)
    const count = isGlob ? await this.addMatches(argument, root) : await this.addFolder(path, root)
    if (count > 0) return
    const kinds = this.languages.map((language) => (language === 'cutdown' ? '.cutdown' : '.md'))
    const reason = isGlob ? 'No file matches' : `The folder holds no ${kinds.join(' or ')} file`
    this.add(path, new FileError('no-files', reason))
  }

  /** As in `cutdown help` and `cutdown lint docs`. */
  private mayBeCommand(argument: string): boolean {
    const {command, paths} = this.call
    return command === 'convert' && argument === paths[0] && /^[a-z]+$/.test(argument)
  }

  /** Add what a glob matches, and count it, ignored or not. */
  private async addMatches(pattern: string, root: string): Promise<number> {
    const {glob} = await import('tinyglobby')
    const ignore = pattern.includes('node_modules') ? [] : ['**/node_modules']
    const options = {absolute: true, expandDirectories: false, ignore}
    const namesExtension = /\.[\w{},]+$/.test(pattern)
    const paths = (await glob(pattern, options))
      .map((path) => resolve(path))
      .filter((path) => namesExtension || this.languages.includes(languageOf(path)))
      .filter((path) => !this.isOutput(path, root))
    for (const path of paths.sort()) if (!(await this.isIgnored(path))) this.add(path)
    return paths.length
  }

  /** Add the documents below a folder, and count them, with what is ignored. */
  private async addFolder(folder: string, root: string): Promise<number> {
    let entries: Dirent[]
    try {
      entries = readdirSync(folder, {withFileTypes: true})
    } catch (cause) {
      this.add(folder, new FileError('cannot-read', 'Cannot read the folder', {cause}))
      return 1
    }

    let count = 0
    for (const entry of entries.sort((a, b) => (a.name < b.name ? -1 : 1))) {
      const path = join(folder, entry.name)
      const isFolder = entry.isDirectory()
      const isWanted = isFolder ? !this.isOutput(path, root) : this.isDocument(path, entry)
      if (!isWanted || isHidden(entry.name)) continue
      const isIgnored = await this.isIgnored(path, isFolder)
      if (!isIgnored && !isFolder) this.add(path)
      count += !isIgnored && isFolder ? await this.addFolder(path, root) : 1
    }
    return count
  }

  /** A link that leads nowhere counts, so that it is reported. A pipe does not: it could block. */
  private isDocument(path: string, entry: Dirent): boolean {
    if (!this.languages.includes(languageOf(path))) return false
    return entry.isFile() || (entry.isSymbolicLink() && statOf(path)?.isFile() !== false)
  }

  /** An output folder below the searched one holds the results of the last run. */
  private isOutput(path: string, root: string): boolean {
    if (this.call.output === undefined) return false
    const output = resolve(this.call.output)
    return !isWithin(output, root) && isWithin(output, path) && !!statOf(output)?.isDirectory()
  }

  private add(path: string | undefined, refusal?: FileError): void {
    const language = this.call.from ?? languageOf(path ?? '') ?? 'cutdown'
    if (language === 'markdown' && this.call.command !== 'convert') {
      const note = 'Convert it first, with `cutdown FILE --to cutdown`.'
      refusal ??= new FileError('not-cutdown', 'It is Markdown, by its name', {note})
    }
    this.found.set(path, {path, name: path ? nameOf(path) : '<stdin>', language, refusal})
  }
}

/** The folders at the start of a glob. */
function fixedPartOf(pattern: string): string {
  return pattern.slice(0, pattern.lastIndexOf('/', pattern.search(globCharacter)) + 1)
}
