import {
  ignoreTest,
  isWithin,
  languageOf,
  leadsToIgnored,
  statOf,
  walk,
  type IgnoreTest,
  type Language
} from 'cutdown-project'
import {dirname, resolve} from 'node:path'
import type {Call} from '../arguments.ts'
import {FileError, UsageError} from '../errors.ts'
import {commandWords} from '../flags.ts'
import {isPandocFormat} from '../formats/index.ts'
import {nameOf} from './paths.ts'
import {inReadingOrder} from './reading-order.ts'

/** A file to process, or an argument that led to none. */
export interface Input {
  /** Absolute; absent for standard input. */
  path: string | undefined
  /** The absolute folder that its argument starts from. */
  root: string | undefined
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
  /** The files of every kind below a root, but for those that a search skips. */
  filesBelow: (root: string | undefined) => Promise<readonly string[]>
}

const globCharacter = /[*?[{(]/

/** The inputs of a call, each once: in the order of its arguments, and by name within one. */
export async function findInputs(call: Call): Promise<Inputs> {
  const wanted = call.paths.filter((argument) => !isExclusion(argument))
  const excluded = call.paths.filter(isExclusion).map((argument) => argument.slice(1))
  if (wanted.length === 0 && excluded.length > 0) {
    throw new UsageError(`\`!${excluded[0]}\` only leaves files out; name some too, such as \`.\``)
  }

  const cwd = process.cwd()
  const isExcluded = await ignoreTest({cwd, patterns: excluded, searches: false})
  const isIgnored = await ignoreTest({
    cwd,
    files: call.ignorePaths,
    patterns: [...call.ignorePatterns, ...excluded],
    searches: call.findsIgnoreFile,
    encoding: call.encoding
  })
  const finder = new Finder(call, isIgnored, isExcluded)
  for (const argument of wanted.length > 0 ? wanted : ['-']) await finder.addArgument(argument)

  const {found, roots, hasSearched} = finder
  const listings = new Map<string | undefined, Promise<string[]>>()
  function filesBelow(root: string | undefined): Promise<string[]> {
    const files = listings.get(root) ?? finder.filesBelow(root)
    listings.set(root, files)
    return files
  }
  return {list: [...found.values()], roots, hasSearched, isIgnored, filesBelow}
}

/** As `!drafts/**` is. `!(a|b).cutdown` is a glob, and a name that exists is itself. */
function isExclusion(argument: string): boolean {
  return /^![^(]/.test(argument) && !statOf(argument)
}

class Finder {
  readonly found = new Map<string | undefined, Input>()
  readonly roots: string[] = []
  hasSearched = false
  readonly #call: Call
  readonly #isIgnored: IgnoreTest
  readonly #isExcluded: IgnoreTest
  /** The languages that a search is after. */
  readonly #languages: ReadonlyArray<Language | undefined>

  constructor(call: Call, isIgnored: IgnoreTest, isExcluded: IgnoreTest) {
    this.#call = call
    this.#isIgnored = isIgnored
    this.#isExcluded = isExcluded
    if (call.command !== 'convert') this.#languages = ['cutdown']
    else this.#languages = call.from ? [call.from] : ['cutdown', 'markdown']
  }

  async addArgument(argument: string): Promise<void> {
    if (argument === '-') return this.#add(undefined)
    const path = resolve(argument)
    const stats = statOf(path)
    // A name that exists is never a glob, so that `[slug].cutdown` needs no escapes.
    const isGlob = !stats && globCharacter.test(argument)
    const isFolder = stats?.isDirectory() === true

    if (!isGlob && (await this.#isOffLimits(path, isFolder))) {
      if (this.#call.silentlyIgnore || (await this.#isExcluded(path, isFolder))) return
      const note = 'Pass `--silently-ignore` to skip it, or `--no-ignore` to process it.'
      return this.#refuse(path, new FileError('ignored', 'It is named, but also ignored', {note}))
    }
    if (!stats && this.#mayBeCommand(argument)) {
      const commands = commandWords.map((word) => `\`${word}\``).join(' and ')
      const note = `The commands are ${commands}. \`cutdown --help\` says more.`
      const reason = 'There is no file, folder or command of this name'
      return this.#refuse(path, new FileError('cannot-read', reason, {note}))
    }
    if (!isGlob && !isFolder) {
      if (stats) this.roots.push(dirname(path))
      return this.#add(path, dirname(path))
    }

    this.hasSearched = true
    const root = isGlob ? resolve(fixedPartOf(argument)) : path
    this.roots.push(root)
    const count = isGlob ? await this.#addMatches(argument, root) : await this.#addFolder(root)
    if (count > 0) return
    const kinds = this.#languages.map((language) => (language === 'cutdown' ? '.cutdown' : '.md'))
    const reason = isGlob ? 'No file matches' : `The folder holds no ${kinds.join(' or ')} file`
    this.#refuse(path, new FileError('no-files', reason))
  }

  async filesBelow(root: string | undefined): Promise<string[]> {
    const files: string[] = []
    if (root === undefined) return files
    for await (const {kind, path} of this.#walk(root, () => true)) {
      if (kind === 'file') files.push(path)
    }
    return files
  }

  /** As in `cutdown help` and `cutdown lint docs`. */
  #mayBeCommand(argument: string): boolean {
    const {command, paths} = this.#call
    return command === 'convert' && argument === paths[0] && /^[a-z]+$/.test(argument)
  }

  async #isOffLimits(path: string, isFolder?: boolean): Promise<boolean> {
    return (await this.#isIgnored(path, isFolder)) || leadsToIgnored(path, this.#isIgnored)
  }

  /** Add what a glob matches, and count it, ignored or not. */
  async #addMatches(pattern: string, root: string): Promise<number> {
    const {glob} = await import('tinyglobby')
    const ignore = pattern.includes('node_modules') ? [] : ['**/node_modules']
    const options = {absolute: true, expandDirectories: false, ignore}
    const namesExtension = /\.[\w{},]+$/.test(pattern)
    const paths = (await glob(pattern, options))
      .map((path) => resolve(path))
      .filter((path) => namesExtension || this.#languages.includes(languageOf(path)))
      .filter((path) => !this.#isOutput(path, root))
    for (const path of this.#inOrder(paths.sort())) {
      if (!(await this.#isOffLimits(path))) this.#add(path, root)
    }
    return paths.length
  }

  /** Add the documents below a folder, and count them, with what is ignored. */
  async #addFolder(root: string): Promise<number> {
    const files: string[] = []
    let count = 0
    for await (const found of this.#walk(root, (path) =>
      this.#languages.includes(languageOf(path))
    )) {
      if (found.kind === 'file') files.push(found.path)
      if (found.kind === 'unreadable') this.#refuse(found.path, found.error)
      count++
    }
    for (const path of this.#inOrder(files)) this.#add(path, root)
    return count
  }

  /** The files of a search may be the chapters of a book. */
  #inOrder(paths: string[]): string[] {
    return isPandocFormat(this.#call.to) ? inReadingOrder(paths) : paths
  }

  #walk(root: string, accepts: (path: string) => boolean): ReturnType<typeof walk> {
    const skips = (folder: string): boolean => this.#isOutput(folder, root)
    return walk(root, {isIgnored: this.#isIgnored, accepts, skips})
  }

  /** An output folder below the searched one holds the results of the last run. */
  #isOutput(path: string, root: string): boolean {
    if (this.#call.output === undefined) return false
    const output = resolve(this.#call.output)
    return !isWithin(output, root) && isWithin(output, path) && !!statOf(output)?.isDirectory()
  }

  #refuse(path: string, refusal: FileError): void {
    this.#add(path, undefined, refusal)
  }

  #add(path: string | undefined, root?: string, refusal?: FileError): void {
    const language = this.#call.from ?? languageOf(path ?? '') ?? 'cutdown'
    if (language === 'markdown' && this.#call.command !== 'convert') {
      const note = 'Convert it first, with `cutdown FILE --to cutdown`.'
      refusal ??= new FileError('not-cutdown', 'It is Markdown, by its name', {note})
    }
    this.found.set(path, {path, root, name: path ? nameOf(path) : '<stdin>', language, refusal})
  }
}

/** The folders at the start of a glob. */
function fixedPartOf(pattern: string): string {
  return pattern.slice(0, pattern.lastIndexOf('/', pattern.search(globCharacter)) + 1)
}
