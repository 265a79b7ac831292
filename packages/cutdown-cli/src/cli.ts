#!/usr/bin/env node
import module from 'node:module'

// Node 22 and later keep compiled code between runs, for the modules that load after this call.
;(module as {enableCompileCache?: () => unknown}).enableCompileCache?.()

const {main} = await import('./main.ts')
process.exitCode = await main(process.argv.slice(2))
