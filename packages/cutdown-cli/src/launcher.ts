#!/usr/bin/env node
// The entry of the bundled command. Compiling its core takes longer than converting a short file, so
// this keeps V8's bytecode between calls, as `enableCompileCache` does only from Node 22 on.
//
// The cache lies beside the code, as Python's does, so it needs no more trust than the code itself.
// In a folder that cannot be written, the core is compiled on every call.
import {accessSync, constants, readFileSync, renameSync, rmSync, writeFileSync} from 'node:fs'
import {join} from 'node:path'
import type * as V8 from 'node:v8'
import {Script} from 'node:vm'

/** A CommonJS file as a function. The core has no `import()`, which cached code cannot run. */
type Wrapper = (exports: unknown, load: (id: string) => unknown) => void

const folder = join(__dirname, 'cli')
const corePath = join(folder, 'core.cjs')
const cachePath = `${corePath}.${process.version}-${process.arch}.cache`
const source = readFileSync(corePath)

const cachedData = attempt(readCache)
const script = (cachedData ? undefined : attempt(compileAndSave)) ?? compile(cachedData)
// V8 refuses bytecode that was made under other flags. The next call makes it anew.
if (script.cachedDataRejected) attempt(() => rmSync(cachePath))

// The other chunks require the core, and must get this copy of it.
const core = {id: corePath, filename: corePath, loaded: true, exports: {}} as NodeJS.Module
require.cache[corePath] = core
const run = script.runInThisContext() as Wrapper
run(core.exports, (id) => module.require(id.startsWith('.') ? join(folder, id) : id))

function compile(cachedData?: Buffer): Script {
  // The slashes make a comment of the line with `#!`.
  const code = `(function (exports, require) { // ${String(source)}\n})`
  return new Script(code, {filename: corePath, cachedData})
}

/** V8 checks only the length of the source, so the cache starts with a copy to compare. */
function readCache(): Buffer | undefined {
  const cache = readFileSync(cachePath)
  return source.equals(cache.subarray(0, source.length)) ? cache.subarray(source.length) : undefined
}

function compileAndSave(): Script {
  accessSync(folder, constants.W_OK)
  const v8 = module.require('node:v8') as typeof V8
  // V8 compiles a function when it is first called, but the next call may need other functions.
  v8.setFlagsFromString('--no-lazy')
  const whole = compile()
  v8.setFlagsFromString('--lazy')

  // Other calls may be reading it, so it appears whole or not at all.
  const temporary = `${cachePath}.${process.pid}`
  try {
    writeFileSync(temporary, Buffer.concat([source, whole.createCachedData()]), {flush: true})
    renameSync(temporary, cachePath)
  } finally {
    rmSync(temporary, {force: true})
  }
  return whole
}

/** The command works without its cache, whatever goes wrong with that. */
function attempt<Result>(step: () => Result): Result | undefined {
  try {
    return step()
  } catch {
    return undefined
  }
}
