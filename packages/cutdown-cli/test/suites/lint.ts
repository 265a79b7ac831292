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

describe.concurrent('a team’s own rule', () => {
  const rule = `export default () => async (tree, file) => {
    const start = String(file).indexOf('teh')
    if (start < 0) return
    const place = tree.children[0].children.at(-1).position
    const message = file.message('A typo', {place, ruleId: 'my-rule', source: 'team'})
    message.fix = [{start, end: start + 3, text: 'the'}]
  }`

  test('is fixed, muted and given a level like ours', async () => {
    const {run, read} = project({
      'rule.mjs': rule,
      '.cutdownrc': JSON.stringify({plugins: ['./rule.mjs'], rules: {'my-rule': 'error'}}),
      a: 'teh\nend',
      b: '# lint ignore my-rule\nteh end'
    })
    const {stdout} = await run('cutdown check a b --report json')
    expect(JSON.parse(stdout)).toMatchObject([
      {path: 'a', ruleId: 'glued-words'},
      {path: 'a', ruleId: 'my-rule', severity: 'error', fixable: true}
    ])
    expect((await run('cutdown check --fix a b')).status).toBe(0)
    expect([read('a'), read('b')]).toEqual(['the \nend', '# lint ignore my-rule\nteh end'])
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
