import {describe, expect, test} from 'vitest'
import {codesIn, project} from '../support.ts'

const long = '=  A\n\n' + 'word\n\n'.repeat(2000)

/** Sends the command a signal while it has a temporary file. */
const interrupter = `const fs = require('node:fs')
const {renameSync} = fs
fs.renameSync = (...paths) => {
  process.kill(process.pid, process.env.SIGNAL)
  renameSync(...paths)
}`

describe.concurrent('faults', () => {
  test.each(['format a > b', 'a > b', 'a -o b', 'format --write a'])(
    'on a full disk, `%s` exits with 2',
    async (line) => {
      const {run, read, list} = project({a: long})
      const {status, stderr} = await run(`ulimit -f 2; cutdown ${line}`)
      expect({status, stderr}).toEqual({status: 2, stderr: expect.stringContaining('Cannot write')})
      expect([read('a'), list()]).toEqual([long, line.includes('>') ? ['a', 'b'] : ['a']])
    }
  )

  test.each([
    ['SIGHUP', 129],
    ['SIGINT', 130],
    ['SIGTERM', 143]
  ])('%s in mid-write ends the run, and leaves no temporary file', async (signal, status) => {
    const {run, read, list} = project({a: '=  A\n', b: '=  B\n', 'signal.cjs': interrupter})
    const {stdout} = await run(
      `SIGNAL=${signal} NODE_OPTIONS='-r ./signal.cjs' cutdown format --write a b; echo $?`
    )
    expect([stdout, list()]).toEqual([`${status}\n`, ['a', 'b', 'signal.cjs']])
    expect([read('a'), read('b')]).toEqual(['= A\n', '=  B\n'])
  })

  test.each(['tree', 'xml'])('--to %s refuses an output past its limit', async (format) => {
    const {run} = project({a: `${'>'.repeat(250)} ${'``a`` '.repeat(140_000)}`})
    const {status, stdout, stderr} = await run(`cutdown a --to ${format} --report json`)
    expect([status, stdout.length, codesIn(stderr)]).toEqual([2, 0, ['a max-output']])
  })

  test.each(['a.cutdown', 'a.cutdown --to json', 'check a.cutdown', 'format a.cutdown'])(
    '--max-nodes limits `%s`',
    async (line) => {
      const {run} = project({'a.cutdown': long})
      const {status, stdout, stderr} = await run(`cutdown ${line} --max-nodes 100 --report json`)
      expect([status, JSON.parse(stdout || stderr)]).toMatchObject([2, [{ruleId: 'max-nodes'}]])
    }
  )
})
