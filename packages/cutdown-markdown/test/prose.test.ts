import {describe} from 'vitest'
import {testMoves} from './support.ts'

describe('text that only looks like a dialect', () => {
  testMoves([
    ['Use $HOME and `$(pwd)`.', 'Use $HOME and ``$(pwd)``.'],
    ['Pay 5$/month or 50$/year.', 'Pay 5$/month or 50$/year.'],
    ['It is $5 or $6, in $HOME/$USER.', 'It is $5 or $6, in $HOME/$USER.'],
    ['需要3~5天，价格100~200元。', '需要3~5天，价格100~200元。'],
    ['See ~/a or ~/b, in ~5 to ~10 days.', 'See ~/a or ~/b, in ~5 to ~10 days.'],
    ['John 3:16[^1]\n\n[^1]: A verse', 'John 3:16[][^1]\n\n[^1]: A verse'],
    ['At 10:30:45, key:value:pair and :nothing:', 'At 10:30:45, key:value:pair and :nothing:'],
    ['If a == b and c == d, or a==b==c', 'If a == b and c == d, or a==b==c'],
    ['Test [[ -f a ]] or read x[[1]]', 'Test [[ -f a ]] or read x[[1]]'],
    ['C++ and C++ take 100%% of 50%%', 'C++ and C++ take 100%% of 50%%'],
    ['Press ^C, or use ^18', 'Press ^C, or use ^18'],
    ['A set {a, b} and f() { return 1 }', 'A set {a, b} and f() { return 1 }']
  ])
})

describe('text that only looks like Cutdown, or like a mistake in it', () => {
  testMoves([
    ['The sum is 5\n\\- 3 and more.', 'The sum is 5 \n\\- 3 and more.'],
    ['std::vector and a[0][1]', 'std\\::vector and a\\[0][1]'],
    ['*a* \\*stars\\* and \\`ticks\\`', '**a** \\*stars* and \\`ticks\\`'],
    ['Type &lt;b&gt;bold&lt;/b&gt;', '# lint ignore markdown-syntax\nType <b>bold</b>'],
    ['Edit **init**.py now.', '# lint ignore accidental-markup\nEdit __init__.py now.'],
    [
      '> [!TIP] Edit **init**.py\n> Text',
      '# lint ignore accidental-markup\n:::tip Edit __init__.py\nText\n:::'
    ],
    ['- a\n\n* b', '- a\n\n# lint ignore split-list\n- b'],
    ['<!-- Badges -->\n\nText', '# lint ignore markdown-heading\n# Badges\nText']
  ])
})
