// The suites share this one test file, so that the command is built once.
import {afterAll, beforeAll} from 'vitest'
import {buildCommand, removeCommand} from './support.ts'
import './suites/usage.ts'
import './suites/convert.ts'
import './suites/page.ts'
import './suites/output.ts'
import './suites/check.ts'
import './suites/lint.ts'
import './suites/files.ts'
import './suites/configuration.ts'
import './suites/leaving-alone.ts'
import './suites/move.ts'
import './suites/publish.ts'
import './suites/faults.ts'
import './suites/process.ts'
import './suites/loading.ts'
import './suites/docs.ts'

beforeAll(buildCommand)
afterAll(removeCommand)
