import {
  accessSync,
  closeSync,
  constants,
  fchmodSync,
  fchownSync,
  fsyncSync,
  lstatSync,
  mkdirSync,
  openSync,
  readlinkSync,
  realpathSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
  type BigIntStats
} from 'node:fs'
import {dirname, join, resolve} from 'node:path'
import {FileError} from '../errors.ts'
import {nameOf} from './paths.ts'
import {deferSignals} from './signals.ts'

/**
 * Write a file so that it is never seen half done. One that exists keeps its mode and owner, and
 * the symbolic links to it. With `flush`, for text that has no other copy, it is on the disk
 * before the old text goes.
 */
export function write(path: string, content: string | Buffer, flush: boolean = false): void {
  try {
    const old = statSync(path, {bigint: true, throwIfNoEntry: false})
    // A rename would replace a device such as /dev/null.
    if (old && !old.isFile()) return writeFileSync(path, content)
    // A rename would also get around a file's being read-only.
    if (old) accessSync(path, constants.W_OK)
    else mkdirSync(dirname(path), {recursive: true})
    replace(followLinks(path), content, old, flush)
  } catch (cause) {
    throw new FileError('cannot-write', `Cannot write \`${nameOf(path)}\``, {cause})
  }
}

function replace(
  path: string,
  content: string | Buffer,
  old: BigIntStats | undefined,
  flush: boolean
): void {
  deferSignals()
  const temporary = join(dirname(path), `.cutdown-${Math.random().toString(36).slice(2)}.tmp`)
  const descriptor = openSync(temporary, 'wx', old ? 0o600 : 0o666)
  try {
    try {
      writeFileSync(descriptor, content)
      if (old) keepOwner(descriptor, old)
      if (old) fchmodSync(descriptor, Number(old.mode))
      if (flush) fsyncSync(descriptor)
    } finally {
      closeSync(descriptor)
    }
    renameSync(temporary, path)
  } catch (error) {
    rmSync(temporary, {force: true})
    throw error
  }
}

function keepOwner(descriptor: number, {uid, gid}: BigIntStats): void {
  try {
    fchownSync(descriptor, Number(uid), Number(gid))
  } catch {
    // Only root may give a file away. For others it becomes their own, as with any editor.
  }
}

/** Where a chain of symbolic links ends, whether a file is there yet or not. */
function followLinks(path: string): string {
  if (!lstatSync(path, {throwIfNoEntry: false})?.isSymbolicLink()) return path
  return followLinks(resolve(realpathSync(dirname(path)), readlinkSync(path)))
}
