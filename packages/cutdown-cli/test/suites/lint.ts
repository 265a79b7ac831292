import {describe, expect, test} from 'vitest'
import {codesIn, project} from '../support.ts'

describe.concurrent('fixes', () => {
  test('a report says which are safe, and --unsafe makes the others too', async () => {
    const {run, read} = project({a: 'Run `make`.\n\nA *b*\n'})
    const {stdout, stderr} = await run('cutdown check a')
    expect(stdout).toMatch(/markdown-code[^]*Safe fix: [^]*markdown-syntax[^]*Suggestion: /)
    expect(stderr).toContain('can mend 1. `cutdown check --fix --unsafe` follows 1 suggestion.')

    const left = await run('cutdown check --fix a --report json')
    expect(JSON.parse(left.stdout)).toMatchObject([
      {fixable: false, suggestions: [expect.any(String)]}
    ])
    expect(read('a')).toBe('Run ``make``.\n\nA *b*\n')
    expect((await run('cutdown check --fix --unsafe a')).status).toBe(0)
    expect(read('a')).toBe('Run ``make``.\n\nA **b**\n')
  })
})

describe.concurrent('schema', () => {
  const rc = (schema, more?) => ({'.cutdownrc': JSON.stringify({schema, ...more})})

  test('is held to when checking and converting', async () => {
    const schema = {meta: {required: ['title']}, blocks: {note: {}}}
    const {run, read} = project({...rc(schema, {rules: {schema: 'error'}}), a: 'A\n\n:::ntoe\n:::'})
    const {stdout} = await run('cutdown check a --report json')
    expect(codesIn(stdout)).toEqual(['a 1 schema', 'a 3 schema'])
    expect((await run('cutdown a')).status).toBe(1)
    await run('cutdown check --fix --unsafe a')
    expect(read('a')).toBe('A\n\n:::note\n:::')
  })

  test('a wrong one is a configuration error', async () => {
    const {run} = project({...rc({meta: {required: 'title'}}), a: 'A'})
    const {status, stderr} = await run('cutdown check a')
    expect(stderr).toMatch(/\.cutdownrc.*`schema\.meta\.required` must be array, not "title"/)
    expect(status).toBe(2)
  })
})
