import {fromCutdown} from 'cutdown-parse'
import {expect, test} from 'vitest'
import {applyFixes} from '../src/internal.ts'
import {describeRules, messagesOf, type Cases} from './support.ts'

const note = '\n\n[^1]: Note.'
const cases: Cases = {
  'glued-words': {
    faults: [
      ['the quick\nbrown fox', ['quick'], 'the quick \nbrown fox'],
      ['The end.\nNext', ['end.'], 'The end. \nNext'],
      ['a,\n  (b)', ['a,'], 'a, \n  (b)'],
      ['> one\n> two', ['one'], '> one \n> two'],
      ['- one\n  two\n- three', ['one'], '- one \n  two\n- three'],
      ['one\n# aside\ntwo', ['one'], 'one \n# aside\ntwo'],
      ['**one**\n__two__', ['one**'], '**one** \n__two__'],
      ['[one](/a)\n``-x``', ['one](/a)'], '[one](/a) \n``-x``'],
      ['``git\nlog``', ['git'], '``git \nlog``'],
      ['so $$x$$\n{{y}}', ['$$x$$'], 'so $$x$$ \n{{y}}'],
      ['well -\nthen', ['-'], 'well - \nthen'],
      ['born in\n1986. Then', ['in'], 'born in \n1986. Then'],
      ['слово\nдело', ['слово'], 'слово \nдело'],
      ['한국어\n문장', ['한국어'], '한국어 \n문장']
    ],
    quiet: [
      'the quick \nbrown fox',
      'roses\\\nviolets',
      'well-\nknown and/\nor (\nso\n), he said—\nthen',
      '1\n. x',
      '[a]\n(b)',
      '日本語の\n文章です。\nGit は\n速い',
      '𠮷\n𠮷',
      'ภาษา\nไทย',
      '[a](/long\npath)',
      '$$a\nb$$',
      '``a`\n`\n`b``',
      '``long_\nname``',
      'text\n{.wide}',
      '```\none\ntwo\n```',
      '= Title\nText',
      '| a |\n| b |'
    ]
  },
  'markdown-heading': {
    faults: [
      ['a\n\n## Install\n\nb', ['## Install'], 'a\n\n== Install\n\nb'],
      ['~~~\na: 1\n~~~\n\n# Title\n\nb', ['# Title'], undefined, '~~~\na: 1\n~~~\n\n= Title\n\nb'],
      ['### C# ###  \n', ['### C# ###  '], '=== C#\n'],
      [
        '# Title\n\n## Part\n',
        ['# Title', '## Part'],
        '# Title\n\n== Part\n',
        '= Title\n\n== Part\n'
      ]
    ],
    quiet: [
      '# A comment\n\n= Title',
      'a\n\n# A comment\n\nb',
      '# Two lines\n# of comment\n\na',
      '# TODO: write\n\na',
      'a\n\n##tight\n\n### --- ###\n\nb',
      '```\n\n## shell\n\n```'
    ]
  },
  'markdown-code': {
    faults: [
      ['run `make` or `ninja`', ['`make`', '`ninja`'], 'run ``make`` or ``ninja``'],
      ['`__init__`', ['`__init__`'], '``__init__``'],
      ['`std::vector` `a[0][1]`', ['`std::vector`', '`a[0][1]`'], '``std::vector`` ``a[0][1]``'],
      ['= The `x`s', ['`x`'], '= The ``x``s'],
      ['これは`git`です', ['`git`'], 'これは``git``です'],
      ['`C:\\dir\\`,`b`', ['`C:\\dir\\`', '`b`'], '``C:\\dir\\``,``b``'],
      ['`\\` or `\\\\`', ['`\\`', '`\\\\`'], '``\\`` or ``\\\\``'],
      ['`` and `a`', ['`a`']]
    ],
    quiet: ['``a `b` c``', '\\`a\\`', "`one' and `two'", 'it`s Bob`s', 'the ` key, the ` sign']
  },
  'markdown-front-matter': {
    faults: [
      [
        '---\ntitle: A\ndate: 1\ntags:\n- b\n---\n\nText',
        ['---'],
        '~~~yaml\ntitle: A\ndate: 1\ntags:\n- b\n~~~\n\nText'
      ],
      ['---\n# c\n\na: 1\n...', ['---'], '~~~yaml\n# c\n\na: 1\n~~~'],
      ['---\na: |\n  ~~~\n---', ['---']]
    ],
    quiet: ['---\n\nA page.\n\n---', '---\n---', '---\na: 1', 'a\n\n---\n\nb: 1\n\n---']
  },
  'markdown-syntax': {
    faults: [
      ['* a\n* b', ['*', '*'], '- a\n- b'],
      ['+ a\n  + b', ['+', '+'], '- a\n  - b'],
      ['1) a\n2) b', ['1)', '2)'], '1. a\n2. b'],
      ['Bring: \n* a', ['*'], 'Bring:\n\n- a'],
      ['- a\n  * b', ['*'], '- a\n  - b'],
      ['old\n+ new', ['+']],
      ['a [b](/u "T") c', ['"T"'], 'a [b](/u){title="T"} c'],
      ["![b](/u 'T')", ["'T'"], '![b](/u) {title="T"}'],
      ['- [b](/u "T")', ['"T"'], '- [b](/u) {title="T"}{}{}'],
      ['> [b](u "T")', ['"T"']],
      ['[b](/u "T"){.c} d', ['"T"']],
      [`dawn[^1].${note}`, ['[^1]'], `dawn[][^1].${note}`],
      [`dawn[^1][^1]${note}`, ['[^1]'], `dawn[][^1][][^1]${note}`],
      ['dawn[^2]', ['[^2]']],
      ['````js\na\nb\n\nstd::c\n````', ['````'], '```js\na\nb\n\nstd::c\n```'],
      ['````\n```\na\n```\n````', ['````']],
      ['Title\n=====', ['=====']],
      ['\t$ git diff\n\t+ a\n\n\t- std::b', ['$ git diff']]
    ],
    quiet: [
      '2 \n* 3',
      '(see figure \n1) below',
      '* * *',
      '\\* a',
      '- * a',
      "[a](/my file) [b](/it's)",
      'the class [^a-z]',
      '`````',
      '    An indented paragraph.'
    ]
  },
  'missing-blank-line': {
    faults: [
      ['Bring:\n- a\n- b', ['- a'], 'Bring:\n\n- a\n- b'],
      ['Do: \n1. a\n2. b', ['1. a'], 'Do:\n\n1. a\n2. b'],
      ['a\n= B\nc\n== D', ['= B', '== D'], 'a\n\n= B\nc\n\n== D'],
      ['a\n| b |\n| c |', ['| b |'], 'a\n\n| b |\n| c |'],
      ['a\n:::note\nb\n:::', [':::note'], 'a\n\n:::note\nb\n:::'],
      ['a\n> b\n> c', ['> b'], 'a\n\n> b \n> c'],
      ['> a\n> - b', ['- b'], '> a\n>\n> - b'],
      ['a[][^1]\n[^1]: b\n\n[^1]: c', ['[^1]: b'], 'a[][^1]\n\n[^1]: b\n\n[^1]: c'],
      ['- a\n  ```\n  b\n  ```', ['```'], '- a\n\n  ```\n  b\n  ```'],
      ['a\n```c\nb\n- c\n\nstd::d\n```', ['```c'], 'a\n\n```c\nb\n- c\n\nstd::d\n```'],
      ['a\n```\nb\n\n```\n\n```\nc\nd\n```', ['```'], 'a\n\n```\nb\n\n```\n\n```\nc\nd\n```']
    ],
    quiet: [
      'born in \n1986. Then',
      'see page 3 \n- or not',
      'if n \n>= 3 and \n|x| is small',
      'see \n/usr/bin',
      'a\\\n- b',
      'a \n\\- b',
      '``ls \n| wc |``',
      '= A\n- b\n  - c'
    ]
  },
  'split-list': {
    faults: [
      ['- a\n\n- b\n- c', ['- b']],
      ['1. a\n\n2. b', ['2. b']],
      ['> 1. a\n>\n> 1. b', ['1. b']]
    ],
    quiet: ['  - a\n\n  - b', '- a\n\n1. b', '- a\n\n# next\n- b', '1. a\n2. b\n\n1. c']
  },
  'accidental-markup': {
    faults: [
      ['a std::vector', ['::vector'], 'a std\\::vector'],
      ['see issue \n#12 too', ['#12 too'], 'see issue \n\\#12 too'],
      ['Vec<T>::new', ['::new'], 'Vec<T>\\::new'],
      ['a[0][1] or m[i][j]', ['[0][1]', '[i][j]'], 'a[0]\\[1\\] or m[i]\\[j\\]'],
      ['as shown [1][2]', ['[1][2]'], 'as shown [1]\\[2\\]'],
      ['It prints {name}', ['{name}'], 'It prints \\{name}'],
      ['- It returns {}', ['{}'], '- It returns \\{}'],
      ['= GET /users/{id}', ['{id}'], '= GET /users/\\{id}']
    ],
    quiet: [
      'an ::icon, x::sup{n=2} y',
      'これは::icon',
      'a\n\n#1 \n#2',
      '[the guide][setup]',
      'Text {.wide}',
      'Text {lang=de}',
      'Done. {draft}',
      'Text\n{draft}',
      '= Title {draft}',
      '::mark {big}',
      'a {b} c'
    ]
  },
  'undefined-reference': {faults: [['a [b][^c]', ['[b][^c]']]], quiet: [`a[][^1]${note}`]},
  'unused-definition': {faults: [[`a${note} \nMore.`, ['[^1]: Note. ']]], quiet: []},
  'duplicate-definition': {faults: [[`a[][^1]${note}\n[^1]: b`, ['[^1]: b']]], quiet: []},
  'duplicate-id': {
    faults: [['= A {#a}\n\n**b**{#a} c', ['**b**{#a}']]],
    quiet: ['= A\n\n= A\n\nb {#b}']
  },
  'broken-link': {
    faults: [['= Fares\n\n[a](#fairs) [b](#fares-1)', ['[a](#fairs)', '[b](#fares-1)']]],
    quiet: [
      '= Über ``C++``!\n\n= A\n\n= A\n\n[a](#%C3%BCber-c) [b](#a-1) [c](#) [d](#top)',
      'a {#b}\n\n[a](#b)',
      '= {{name}}\n\n[a](#any)'
    ]
  },
  'ragged-table': {
    faults: [['| a | b |\n|-|-|\n| c |\n| d | e |\n| f | g | h |', ['| c |', '| f | g | h |']]],
    quiet: ['| a | b |\n| ``|`` | |']
  },
  'heading-skip': {
    faults: [['= A\n\n=== B\n\nc\n\n=== D', ['=== B']]],
    quiet: ['== A\n\n=== B\n\n= C']
  },
  'missing-alt': {
    faults: [['![](/a.png)\n\nb ![ ](/c.png)', ['![](/a.png)', '![ ](/c.png)']]],
    quiet: ['![A map](/a.png)', '![](/a.png) {role=presentation}', '/a.png']
  }
}

describeRules(cases)

test.each([
  'a [b](/u "T") c',
  'a [b](/u "T")',
  '= [b](/u "T")  ',
  '- [b](/u "T")',
  '| [b](/u "T") |',
  '[^1]: [b](/u "T")',
  '![b](/u "T")',
  '![b](/u "T")\n![c](/v)'
])('the title in %j goes to its link', (source) => {
  const titled: unknown[] = []
  JSON.stringify(fromCutdown(applyFixes(source, messagesOf(source))), (_, node) => {
    if (node?.attributes) titled.push([node.href ?? node.src, node.attributes])
    return node
  })
  expect(titled).toEqual([['/u', [{key: 'title', value: 'T'}]]])
})

test('a message quotes little of the document, and no control character', () => {
  const [message] = messagesOf(`[a](#\u001b[2J${'x'.repeat(500)})`)
  expect(message!.reason).toBe(`Nothing in this file has the id \` [2J${'x'.repeat(36)}…\``)
})
