import {describeRules} from './support.ts'

const same = undefined
const meta = (text: string) => `~~~\n${text}\n~~~`
/** A source whose one finding has only a suggestion. */
const doubt = (source: string, place: string, suggested: string) =>
  [source, [place], same, suggested] as [string, string[], undefined, string]

describeRules({
  'markdown-heading': {
    faults: [
      ['## Install\nRun it.', ['## Install'], '== Install\nRun it.'],
      ['Done.\n## Install\nRun it.', ['## Install'], 'Done.\n\n== Install\nRun it.'],
      ['- a\n## Next\n- b', ['## Next'], '- a\n\n== Next\n- b'],
      ['## A\n### B\nc', ['## A', '### B'], '== A\n\n=== B\nc'],
      ['##\u00a0Install', ['##\u00a0Install'], '== Install'],
      doubt('we had \n## two\nof them', '## two', 'we had \n\n== two\nof them'),
      ['## Install\n## Use\nb', ['## Install', '## Use'], same, '== Install\n\n== Use\nb'],
      ['### f(a)\n### f(b)', ['### f(a)', '### f(b)'], same, '=== f(a)\n\n=== f(b)'],
      doubt('## Old, do not publish', '## Old, do not publish', '== Old, do not publish'),
      doubt('## TODO fix this', '## TODO fix this', '== TODO fix this'),
      doubt('## an old line.', '## an old line.', '== an old line.'),
      ...[
        'How to install on Windows',
        'What is a tide table?',
        'Installing the tool on a new machine',
        'Chapter 2: the way back home'
      ].map((title) => doubt(`= A\n\n# ${title}\n\nb`, `# ${title}`, `= A\n\n= ${title}\n\nb`)),
      [
        '= A\n\n# Boats and their many ports\n\n## Oban',
        ['# Boats and their many ports', '## Oban'],
        '= A\n\n# Boats and their many ports\n\n== Oban'
      ],
      doubt('##Install', '##Install', '== Install'),
      doubt('# An I/O Project\n\nb', '# An I/O Project', '= An I/O Project\n\nb'),
      doubt('# tool v1.2.0\n\nb', '# tool v1.2.0', '= tool v1.2.0\n\nb'),
      doubt('![A](/a)\n\n# tool\n\n== Use', '# tool', '![A](/a)\n\n= tool\n\n== Use'),
      ['# tool\n\na\n\n# example', ['# tool', '# example'], same, '= tool\n\na\n\n= example'],
      doubt('# Title\nText', '# Title', '= Title\nText'),
      doubt('# my-tool\n\n== Use', '# my-tool', '= my-tool\n\n== Use'),
      doubt(
        '= One\n\na\n\n# Second title\n\nb',
        '# Second title',
        '= One\n\na\n\n= Second title\n\nb'
      ),
      ['# One\n\na\n\n# Two\n\nb', ['# One', '# Two'], same, '= One\n\na\n\n= Two\n\nb']
    ],
    quiet: [
      `${meta('a: 1')}\n\n# DRAFT: do not publish\n\nText`,
      '# Keep this page short\n\nText',
      '= A\n\n# Check the figures with Anna.\n\nb',
      '= A\n\n# Figures from 2020\nb',
      ...[
        'Why is this here?',
        'Waiting for the new figures',
        'Figures from the 2020 report',
        'Quelle: Amt',
        '这里不对，请再确认'
      ].map((remark) => `= A\n\n# ${remark}\n\nb`),
      '= A\n\n# shorten\n\nb',
      '= A\n\n# /TOC\n\n# USED-BY-BEGIN\n\n# [r]: a.html\n\nDone.\n# Badges',
      '########\n## Banner\n########\n\na',
      '## Two lines\n## of comment\n\na'
    ]
  },
  'accidental-markup': {
    faults: [
      doubt('We fixed\n#12 yesterday.', '#12 yesterday.', 'We fixed \n\\#12 yesterday.'),
      doubt('#12 was fixed \ntoday.', '#12 was fixed ', '\\#12 was fixed \ntoday.'),
      doubt('a\n\n#1 is best.\n\nb', '#1 is best.', 'a\n\n\\#1 is best.\n\nb'),
      doubt('- Done.\n  #7 too', '#7 too', '- Done. \n  \\#7 too'),
      doubt('Join \n#general now', '#general now', 'Join \n\\#general now'),
      doubt('#fff is white.', '#fff is white.', '\\#fff is white.'),
      doubt('#hashtags are fun', '#hashtags are fun', '\\#hashtags are fun'),
      doubt('# of rows: 3', '# of rows: 3', '\\# of rows: 3'),
      doubt('the \n# of rows', '# of rows', 'the \n\\# of rows'),

      doubt(
        'card__title and card__body',
        '__title and card__',
        'card\\_\\_title and card\\_\\_body'
      ),
      doubt('APP__DB__HOST', '__DB__', 'APP\\_\\_DB\\_\\_HOST'),
      doubt('in __init__.py', '__init__', 'in \\_\\_init\\_\\_.py'),
      doubt('the __doc__ attribute', '__doc__', 'the \\_\\_doc\\_\\_ attribute'),
      doubt('__dirname or __file', '__dirname or __', '\\_\\_dirname or \\_\\_file'),
      doubt('a__b is __bold__', '__b is __', 'a\\_\\_b is __bold__'),
      doubt('src/**/*.js and t/**/*.js', '**/*.js and t/**', 'src/\\*\\*/*.js and t/\\*\\*/*.js'),
      doubt('skip **/dist/** too', '**/dist/**', 'skip \\*\\*/dist/\\*\\* too'),
      doubt('a/**/*.js is **all**', '**/*.js is **', 'a/\\*\\*/*.js is **all**'),
      doubt('https://a.org/x__y__z', '__y__', 'https://a.org/x\\_\\_y\\_\\_z'),
      doubt('5 ** 2 is **big**', '** 2 is **', '5 \\*\\* 2 is **big**'),
      doubt('~~/a or ~~/b', '~~/a or ~~', '\\~\\~/a or \\~\\~/b'),
      doubt('~~5 to ~~10', '~~5 to ~~', '\\~\\~5 to \\~\\~10'),
      doubt('**opts or **kwargs', '**opts or **', '\\*\\*opts or \\*\\*kwargs'),
      doubt('$$5 or $$10', '$$5 or $$', '\\$\\$5 or \\$\\$10'),
      doubt('x**2 + y**2', '**2 + y**', 'x\\*\\*2 + y\\*\\*2'),
      doubt('2 ** 8 or 2 ** 9', '** 8 or 2 **', '2 \\*\\* 8 or 2 \\*\\* 9'),
      doubt("f''(x) + g''(x)", "''(x) + g''", "f\\'\\'(x) + g\\'\\'(x)"),
      doubt('a is "" and b is "".', '"" and b is ""', 'a is \\"\\" and b is \\"\\".'),
      doubt('costs $$ or $$ here', '$$ or $$', 'costs \\$\\$ or \\$\\$ here'),
      doubt('Name: ________', '____', `Name: ${'\\_'.repeat(8)}`),
      doubt('From ___ to ___.', '___ to __', 'From \\_\\_\\_ to \\_\\_\\_.'),

      doubt('Haupt[bahnhof][hbf]', '[bahnhof][hbf]', 'Haupt[bahnhof]\\[hbf\\]'),
      ['rows_[i][j]', ['[i][j]'], 'rows_[i]\\[j\\]'],

      doubt('/boats/{id}', '{id}', '/boats/\\{id}'),
      doubt('Call ``get`` {id}', '{id}', 'Call ``get`` \\{id}'),
      doubt('Call ``get``{boat} now', '{boat}', 'Call ``get``\\{boat} now'),
      doubt('**Dear** {customer}, hi', '{customer}', '**Dear** \\{customer}, hi'),
      doubt('| [a](/b) {id} |', '{id}', '| [a](/b) \\{id} |'),
      doubt('= Delete {userId}', '{userId}', '= Delete \\{userId}'),
      doubt('Hello. {name}', '{name}', 'Hello. \\{name}'),
      ['It is {a}{b.c}', ['{a}{b.c}'], 'It is \\{a}\\{b.c}'],
      doubt(':::note GET /a/{boat}\n:::', '{boat}', ':::note GET /a/\\{boat}\n:::'),

      doubt('C:\\Users\\_tmp', '\\_', 'C:\\Users\\\\_tmp'),
      doubt('C:\\Program Files\\*.exe', '\\*', 'C:\\Program Files\\\\*.exe'),
      doubt('del dir\\*.txt', '\\*', 'del dir\\\\*.txt'),
      doubt('docs\\_build\\html', '\\_', 'docs\\\\_build\\html'),
      doubt('on \\\\files\\share', '\\\\', 'on \\\\\\\\files\\share'),
      doubt('in C:\\Temp\\\n(or not)', '\\', 'in C:\\Temp\\\\\n(or not)'),

      doubt('Add:\n\n~~~\nport: 1\n~~~', '~~~', 'Add:\n\n```\nport: 1\n```'),
      doubt('A.\n\n~~~\nport: 1\n~~~\n\nB.', '~~~', 'A.\n\n```\nport: 1\n```\n\nB.'),
      doubt('= A\n\n~~~\nmake all\n~~~', '~~~', '= A\n\n```\nmake all\n```'),
      doubt('= A\n\n~~~js\nb = 1\n~~~', '~~~', '= A\n\n```js\nb = 1\n```')
    ],
    quiet: [
      'Text.\n# A comment.\n\n#TODO shorten.\n\n#Old wording.',
      'un**believ**able, un__believ__able, re~~do~~ne',
      '这是**重点 内容**的，これは__強い__です',
      '**굵게**는',
      '__[Blog][blog]__ and __::icon{}__ at https://**host**.org',
      '- ``path`` - __str__, the __spied__ method',
      'a request for **/** or **/sleep**',
      '# The number\n# of rows',
      '2 * 3 * 4, a*b + c*d, snake_case_name',
      '**a**/**b**/**c** and **/usr/bin/** and **https://a.org/b**',
      '__Note:__ text, **Note: **text, ** spaced **',
      'He said ""yes"" and \'\'no\'\' to $$ x $$ and $$a$$',
      '``a__b c__d`` \\_\\_init\\_\\_',
      '```js {numbered}\n```\n\n:::details More {open}\n:::\n\n:::note {wide}\n:::',
      '/a.mp4 {controls}\n\n![a](/b) {wide}\n\n[a](/b){download} **c**{loud} d',
      'C:\\Users\\me, C:\\Users\\\\_tmp, \\\\\\\\files\\share, a\\_b, \\\\n',
      '#this is a comment\n\n2\\*3 and a\\_b\\_c',
      `Text.\n\n${meta('a: 1')}`,
      `= A\n\n${meta('a: 1')}\n\nText.`,
      `Text.\n\n${meta('title: A')}\n\nText.`,
      `${meta('n: 1')}\n\nOne.\n\n${meta('n: 2')}\n\nTwo.`
    ]
  },
  'markdown-syntax': {
    faults: [
      doubt('a *small* one', '*small*', 'a **small** one'),
      doubt('a _very ``b``_.', '_very ``b``_', 'a **very ``b``**.'),
      doubt('这是*重点*的', '*重点*', '这是**重点**的'),
      doubt('***both***', '***both***', '__**both**__'),
      doubt('one<br>two', '<br>', 'one\\\ntwo'),
      doubt('| one<br/>two |', '<br/>', '| one two |'),
      doubt('a <b>bold</b> c', '<b>', 'a __bold__ c'),
      doubt('<a href="/u">b</a>', '<a href="/u">', '[b](/u)'),
      doubt('<img src="/a.png" alt="A">', '<img src="/a.png" alt="A">', '![A](/a.png)'),
      doubt('H<sub>2</sub>O', '<sub>', 'H**2**{.sub}O'),
      doubt('- Press <kbd>Q</kbd>', '<kbd>', '- Press ``Q`` {.kbd}{}{}'),
      doubt('x<var>2</var>', '<var>', 'x``<var>``2``</var>``'),
      doubt('<details>', '<details>', '``<details>``'),
      doubt('<!-- c -->', '<!-- c -->', '# <!-- c -->'),
      doubt('[ref]: url', '[ref]: url', '# [ref]: url'),
      doubt('<!-- a\nb -->\n\nc', '<!-- a', '# <!-- a\n# b -->\n\nc'),
      doubt('a<!-- b --> c', '<!-- b -->', 'a c'),
      doubt('<https://a.org>', '<https://a.org>', '[https://a.org](https://a.org)'),
      doubt('Done &check;', '&check;', 'Done ✓'),
      doubt('so $x^2$ is', '$x^2$', 'so $$x^2$$ is'),
      doubt('a | b\n--|--\nc | d', 'a | b', '| a | b\n| --|--\n| c | d'),
      ['> [!NOTE]\n> Boats leave.', ['[!NOTE]']],
      ['&copy; &#233; &#x2a;', ['&copy;', '&#233;', '&#x2a;'], same, '© é \\*'],
      [
        '[a][r] [R] [r][]\n\n[r]: https://a.org',
        ['[r]', '[R]', '[r][]', '[r]: https://a.org'],
        same,
        '[a](https://a.org) [R](https://a.org) [r](https://a.org)\n\n# [r]: https://a.org'
      ]
    ],
    quiet: [
      '*.js and *.ts, 5* or 4*, char *a, *b, *args',
      '_private and a_b_c and /_a_/',
      'List<T>, <name>, a < b > c, the <div> element',
      'Ada Byron <ada@example.org>',
      '$5 or 6$, $HOME\\bin$, p = &foo; [!NOTE] a | b -- | c',
      'AT&T; R&D; [a](/b?c&amp;d)',
      '``*a* <br> &copy;`` \\*a\\*',
      '[Update]: done.\n\n[Ada]: Hello there\n\n[Bo]: Yes\n\n[Cy]: why?'
    ]
  },
  'mistyped-markup': {
    faults: [
      ['- a\n-\n- b', ['-'], '- a\n- \n- b'],
      ['-\n- b', ['-'], '- \n- b'],
      doubt('1. a\n2.\n3. b', '2.', '1. a\n2. \n3. b'),
      doubt('- [ ]\n- [x] b', '[ ]', '- [ ] \n- [x] b'),
      ['-\u00a0a\n-\u00a0b', ['-\u00a0', '-\u00a0'], same, '- a\n- b'],
      doubt('==\u3000題', '==\u3000', '== 題'),
      doubt('**a**{title=“b c”} d', '“b c”', '**a**{title="b c"} d'),
      doubt("a {lang='de'}", "'de'", 'a {lang="de"}'),
      doubt('```js {title=“a b”}\n```', '“a b”', '```js {title="a b"}\n```')
    ],
    quiet: ['1. born in \n   1986.', 'on \n3.\u00a0Mai', '``{a=“b”}``', 'a {title="b c=“d” e"}']
  },
  'variable-in-url': {
    faults: [
      doubt('[get](https://a.org/{{v}}/a)', '{{v}}', 'get (https://a.org/{{v}}/a)'),
      doubt('![a](/{{v}}.png)', '{{v}}', '![a](/%7B%7Bv%7D%7D.png)')
    ],
    quiet: ['[{{v}}](/a) [b](/{c})']
  },
  'list-number': {
    faults: [
      doubt('3. Mai: Anreise\n7. Mai: Abreise', '7', '- 3. Mai: Anreise\n- 7. Mai: Abreise'),
      doubt('1. a\n   1. b\n   3. c\n2. d', '3', '1. a\n   1. b\n   2. c\n2. d')
    ],
    quiet: ['1. a\n1. b\n1. c', '09. a\n10. b', '1. a\n   1. b\n   2. c\n2. d']
  },
  'meta-value': {
    faults: [
      doubt(meta('title: Platform #4'), 'Platform #4', meta('title: "Platform #4"')),
      doubt(meta('title: Issue # 4'), 'Issue # 4', meta('title: "Issue # 4"')),
      doubt(meta('color: #fff'), '#fff', meta('color: "#fff"')),
      doubt(meta('v: 3.10  # new'), '3.10', meta('v: "3.10"  # new')),
      doubt(meta('a:\n  - zip: 01234'), '01234', meta('a:\n  - zip: "01234"')),
      doubt(
        meta('id: 12345678901234567890'),
        '12345678901234567890',
        meta('id: "12345678901234567890"')
      ),
      doubt(meta('v: [3.9, 3.10]'), '3.10', meta('v: [3.9, "3.10"]')),
      doubt(
        '~~~json\n{"id": 9007199254740993}\n~~~',
        '9007199254740993',
        '~~~json\n{"id": "9007199254740993"}\n~~~'
      ),
      doubt(meta('- +4930123'), '+4930123', meta('- "+4930123"')),
      doubt(meta('commit: 123e456'), '123e456', meta('commit: "123e456"'))
    ],
    quiet: [
      meta('title: Platform  # remark\nb: c # remark\n#d: 01\nlang: C#'),
      meta('a: "Platform #4"\nb: \'3.10\'\nc: 3.5\nd: 0\ne: 1.2.10\nf: 2026-01-02\ng: !!str 01'),
      meta('a: |\n  v: 3.10\n  b #4\nc: "d\n  e: 01"\nf: #remark\n  - g'),
      '~~~json\n{"a": "9007199254740993", "b": [9007199254740991, 3.10, 0.12345678901234567891]}\n~~~',
      meta('a: [10:05, 2026-01-02 03:04:05]\nb: {at: 11:00}'),
      '~~~toml\nv = 3.10\n~~~'
    ]
  }
})
