import {existsSync, realpathSync} from 'node:fs'
import {delimiter, join} from 'node:path'

/** Each different program of this name on the PATH, so that a test can run with all versions. */
export function programsNamed(name: string) {
  const paths = process.env.PATH!.split(delimiter).map((folder) => join(folder, name))
  return [...new Set(paths.filter(existsSync).map((path) => realpathSync(path)))]
}
