import {report, type Report} from 'cutdown-ast/internal'
import {isHidden, isWithin, languageOf, statOf} from 'cutdown-project'
import {readFileSync, realpathSync} from 'node:fs'
import {join, relative, sep} from 'node:path'
import type {VFile} from 'vfile'
import {FileError} from '../errors.ts'
import {nameOf, publicFolders} from '../files/paths.ts'
import type {Job, Run} from '../run.ts'
import {plural, printable} from '../terminal.ts'
import {identityOf, type Destinations} from './destinations.ts'
import type {Reference} from './relink.ts'

/** Files that can hold no script, and seldom a secret. */
const media = /\.(?:a?png|avif|bmp|gif|ico|jpe?g|webp|flac|m4a|mov|mp[34]|og[gv]|wav|webm)$/i
const mostMediaNamed = 10

/** Copies the files that documents link to into the output folder, each once in a run. */
export class Copier {
  readonly #run: Run
  readonly #destinations: Destinations
  readonly #base: string
  readonly #seen = new Set<string>()
  readonly #copied: string[] = []

  constructor(run: Run, destinations: Destinations, base: string) {
    this.#run = run
    this.#destinations = destinations
    this.#base = base
  }

  async copy(references: readonly Reference[], {input, file}: Job): Promise<void> {
    for (const reference of references) {
      const path = this.#locate(reference)
      if (!path || this.#seen.has(path)) continue
      this.#seen.add(path)
      const place = reference.position
      const name = `\`${nameOf(path)}\``
      const objection = await this.#objectionTo(path)
      if (objection) {
        const note = 'Copy it yourself if it is meant to be published.'
        inform(file, {
          code: 'not-copied',
          reason: `${name} is not copied: ${objection}`,
          note,
          place
        })
        continue
      }

      const copy = this.#destinations.mirror(path)
      if (this.#destinations.isResult(copy) || isSameFile(copy, path)) continue
      this.#run.dependencies.add(path)
      this.#destinations.write(input, contentOf(path), copy)
      this.#copied.push(nameOf(path))
      // Only a report in text ends with a summary.
      if (this.#run.call.report === 'text') continue
      const note = '`--no-copy` copies nothing.'
      inform(file, {code: 'copied', reason: `${name} is copied to the output`, note, place})
    }
  }

  /** What was copied, if anything was. Only a large number of images and videos go unnamed. */
  summary(): string | undefined {
    if (this.#copied.length === 0) return undefined
    const others = this.#copied.filter((name) => !media.test(name))
    const mediaCount = this.#copied.length - others.length
    const names =
      mediaCount > mostMediaNamed
        ? [`${mediaCount} images or other media`, ...others]
        : this.#copied
    return `Copied ${plural(this.#copied.length, 'linked file')}: ${printable(names.join(', '))}.`
  }

  #locate({path, isFromRoot}: Reference): string | undefined {
    // The files of a move go on to a site generator, which HTML does not.
    const folders = isFromRoot && this.#run.call.to !== 'html' ? publicFolders : []
    const paths = folders.map((folder) => join(this.#base, folder, relative(this.#base, path)))
    // A document that is not converted is no file to publish, and `check` finds a missing one.
    return [path, ...paths].find((each) => !languageOf(each) && statOf(each)?.isFile())
  }

  /** A document must not be able to publish just any file by linking to it. */
  async #objectionTo(path: string): Promise<string | undefined> {
    const {roots, isIgnored} = this.#run.inputs
    const real = realpathSync(path)
    let objection = 'it is outside the input folders'

    for (const root of new Set(roots)) {
      if (!isWithin(root, path) || !isWithin(realpathSync(root), real)) continue
      // Where the symbolic links lead, by the name that the ignore patterns know.
      const target = join(root, relative(realpathSync(root), real))
      if (languageOf(real)) return 'it is a symbolic link to a document'
      for (const name of new Set([path, target, real])) {
        if (await isIgnored(name)) return 'it is ignored'
      }
      const parts = [path, target].flatMap((name) => relative(root, name).split(sep))
      if (!parts.some(isHidden)) return undefined
      objection = 'it is hidden'
    }
    return objection
  }
}

/** Add a message that is no warning. */
function inform(file: VFile, details: Report): void {
  const message = report(file, details)
  if (message) message.fatal = undefined
}

function isSameFile(a: string, b: string): boolean {
  const [first, second] = [statOf(a), statOf(b)]
  return first !== undefined && second !== undefined && identityOf(first) === identityOf(second)
}

function contentOf(path: string): Buffer {
  try {
    return readFileSync(path)
  } catch (cause) {
    throw new FileError('cannot-read', `Cannot copy \`${nameOf(path)}\``, {cause})
  }
}
