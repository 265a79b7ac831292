import {expect, test} from 'vitest'
import {fix, lint} from '../src/index.ts'
import {describeRules} from './support.ts'

const notes = '\n\n[^a]: A\n[^b]: B\n[^c]: C'
const same = undefined

describeRules({
  'markdown-syntax': {
    faults: [
      [`Tides.[^a][^b][^c]${notes}`, ['[^a]'], `Tides.[][^a][][^b][][^c]${notes}`],
      [`[x][^a][^b][^c]${notes}`, ['[^b]'], `[x][^a][][^b][][^c]${notes}`],
      [`Why[^a]: so[][^b][][^c]${notes}`, ['[^a]'], `Why[][^a]: so[][^b][][^c]${notes}`],
      ['The product a\n* b is even.', ['*'], same, 'The product a\n\n- b is even.'],
      ['+ 49 170 123', ['+'], same, '- 49 170 123'],
      ['Only 5*\n\n* before tax', ['*'], same, 'Only 5*\n\n- before tax'],
      ['+ pears\n+ 2 plums', ['+', '+'], '- pears\n- 2 plums'],
      ['````\na\n````\nDone.', ['````'], '```\na\n```\nDone.'],
      ['Fruit\n* a\n* b', ['*', '*'], 'Fruit\n\n- a\n- b']
    ],
    quiet: []
  },
  'markdown-code': {
    faults: [
      ['Use `$$` and `$$`.', ['`$$`', '`$$`'], 'Use ``$$`` and ``$$``.'],
      ['`a__b` `c__d` `e__f`', ['`a__b`', '`c__d`', '`e__f`'], '``a__b`` ``c__d`` ``e__f``'],
      ['`**` is for **this**', ['`**`'], '``**`` is for **this**'],
      ['`[` and `](u)`', ['`[`', '`](u)`'], '``[`` and ``](u)``'],
      ['Call `get` {id} now', ['`get`'], 'Call ``get`` \\{id} now'],
      ['| `a \\| b` |', ['`a \\| b`'], '| ``a | b`` |'],
      ['__`a`__', ['`a`'], '__``a``__'],
      ['the `90s and rock`n roll', ['`90s and rock`'], same, 'the ``90s and rock``n roll'],
      ['A `b`{.c} d', ['`b`']]
    ],
    quiet: ['$$a `b` c$$', '[a](/`b`)']
  },
  'missing-blank-line': {
    faults: [
      ['Values\n> 5 are dropped.', ['> 5 are dropped.']],
      ['The sum\n= C holds.', ['= C holds.']],
      ['From Oban \n- Mull is next.', ['- Mull is next.']],
      ['It fell to\n- 5 degrees', ['- 5 degrees']],
      ['Run:\n```sh\na\n```\nDone.', ['```sh'], 'Run:\n\n```sh\na\n```\nDone.'],
      ['Run\n```\nmake', ['```']],
      ['Run:\n```\nmake\n\nOr:\n\n```sh\nninja\n```', ['```']],
      ['Put this in:\n~~~\nport: 8080\n~~~', ['~~~'], same, 'Put this in:\n\n```\nport: 8080\n```'],
      ['Routes:\n- /boats/{id}\n- /ports', ['- /boats/{id}']],
      ['Done.\n= Next {#n}\nText', ['= Next {#n}'], 'Done.\n\n= Next {#n}\nText'],
      ['See:\n:::note\na\n\nb\n:::', [':::note'], 'See:\n\n:::note\na\n\nb\n:::']
    ],
    quiet: [
      'Values \n> 5 are dropped.',
      'The sum a + b \n= c holds.',
      'if a \n== 3 then',
      'The error \n```Rc` is bad``. More.\n\nText.\n\n```\ncode\n```',
      'It costs \n$$$x$$ more'
    ]
  },
  'markdown-front-matter': {
    faults: [
      ['---\nWarning: hot\n---', ['---'], same, '~~~yaml\nWarning: hot\n~~~'],
      ['---\n\nnote: hot\n\n---', ['---']],
      ['---\ntitle: Tides: a guide\n---', ['---']],
      ['---\n\nTitle: A\n\n---', ['---'], same, '~~~yaml\n\nTitle: A\n\n~~~'],
      ['---\n\ntitle: A\n\n---', ['---'], '~~~yaml\n\ntitle: A\n\n~~~'],
      ['+++\ntitle = "A"\n+++\n\nb', ['+++'], '~~~toml\ntitle = "A"\n~~~\n\nb']
    ],
    quiet: ['---\n\nWarning: hot surface\n\n---']
  }
})

test.each([
  '::: tip\nSee this[^1].\n\n[^1]: Note.',
  '[^]: `a`\nb',
  '========== `a`',
  '> ~~~\n> `a`\n> b\n> ~~~'
])('nothing is fixed in the literal text of %j', (source) => {
  expect(fix(source, {unsafe: true})).toBe(source)
  expect(lint(source).filter((message) => message.fix ?? message.suggestions)).toEqual([])
})

test.each(['+ added\n- removed', 'Verdict:\n+ fast\n- dear'])(
  'a plus that is set against a minus stays in %j',
  (source) => {
    expect(fix(source)).toMatch(/^\+ /m)
  }
)

test('an elided word stays joined to the next', () => {
  expect(fix("à l'\nécole des boys'\nclubs")).toBe("à l'\nécole des boys' \nclubs")
})

test('a message has a safe fix or suggestions, each in its own field', () => {
  const [title, part] = lint('# Title\n\n## Part')
  expect(title).not.toHaveProperty('fix')
  expect(title!.suggestions).toEqual([
    {description: 'Make it a heading', edits: [{start: 0, end: 2, text: '= '}]}
  ])
  expect(part).not.toHaveProperty('suggestions')
  expect(part!.fix).toEqual([{start: 9, end: 12, text: '== '}])
})

test('one bad fix in a long block does not take the good ones with it', () => {
  const items = '- `a`\n'.repeat(200)
  const fixable = lint(`${items}- \`\` \`b\`\n${items}`).filter((message) => message.fix)
  expect(fixable).toHaveLength(400)
})

test('advice does not shorten a name that the author must type', () => {
  const name = 'a-long-name-'.repeat(6)
  const source = `[a](#${name}) b[][^${name}1] std::${name}\n\n[^${name}2]: c`
  expect(lint(source).map(({note}) => note!.includes(name))).toEqual([true, true, true, true])
})
