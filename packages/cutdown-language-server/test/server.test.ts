import {afterAll, beforeAll, describe, expect} from 'vitest'
import {buildCommand, removeCommand} from '../../cutdown-cli/test/support.ts'
import {sharedServer} from './client.ts'
import {completion} from './suites/completion.ts'
import {diagnostics} from './suites/diagnostics.ts'
import {editing} from './suites/editing.ts'
import {faults} from './suites/faults.ts'
import {navigation} from './suites/navigation.ts'
import {renaming} from './suites/renaming.ts'

// One file, so that the command is built once.
beforeAll(buildCommand)
afterAll(async () => {
  const server = await sharedServer()
  expect(await server.stop()).toBe(0)
  expect(server.heard.faults).toEqual([])
  removeCommand()
})

for (const suite of [diagnostics, editing, navigation, renaming, completion, faults]) {
  describe(suite.name, suite)
}
