type Shape = (repeats: number) => string

function repeat(unit: string, before: string = '', after: string = ''): Shape {
  return (repeats) => before + unit.repeat(repeats) + after
}

function numbered(unit: (index: number) => string, before: string = '', after: string = ''): Shape {
  return (repeats) => before + Array.from({length: repeats}, (_, at) => unit(at)).join('') + after
}

/** List items, each inside the one before. */
function staircase(depth: number): string {
  return Array.from({length: depth}, (_, level) => `${' '.repeat(level)}- a\n`).join('')
}

/** Inputs that take quadratic time, or overflow the stack, if some stage is coded the obvious way. */
export const shapes: Record<string, Shape> = {
  'unclosed URLs': repeat('[a]('),
  'unclosed variables': repeat('{{'),
  'unclosed cites': repeat('[a][@'),
  'unclosed brackets': repeat('!['),
  'unclosed attributes': repeat('{a="'),
  'openers in paragraphs': repeat('{{ [a](\n\n'),
  'closers in comments': repeat('{{a \n# }}\n'),
  'crossing spans': repeat('**[**', '', ']('),
  'chain in mid-text': repeat('{.a}', 'a ', ' b'),
  'chain at the end': repeat('{.a}', 'a '),
  'attribute lines in text': repeat('a \n{x} \n'),
  'keys on one list': numbered((index) => `- a {key${index}}\n`),
  'keys in one block': numbered((index) => `key${index} `, 'a {', '}'),
  'lines deep in blocks': repeat('a \n', ':::a\n'.repeat(250), 'b'),
  'flat list': repeat('- pear\n'),
  'loose list': repeat(' 1. pear\n\n'),
  'nested pairs': repeat('- [x] a\n  - b\n'),
  'long paragraph': repeat('rain fell\n'),
  'long line': repeat('rain fell '),
  'long quote': repeat('> rain fell \n'),
  'many spans': repeat('**k** '),
  'many links': repeat('[a](b) '),
  'many code spans': repeat('``a`` '),
  'many escapes': repeat('\\*\\*'),
  'many breaks': repeat('a\\\n', '', 'b'),
  'spaces in a span': repeat(' ', '**a', 'b**'),
  'ragged table': (repeats) =>
    `${'|a'.repeat(repeats)}|\n${'|-'.repeat(repeats)}|\n${'|b|\n'.repeat(repeats)}`,
  'long table': repeat('| a | b |\n'),
  'long fence': repeat('  code\r\n', '- a\n\n  ```\n', '  ```'),
  'file lines': repeat('/a.png\n'),
  paragraphs: repeat('a\n\n'),
  sections: repeat('= a\n'),
  pages: repeat('---\n'),
  'meta blocks': repeat('~~~\na: 1\n~~~\n'),
  'named blocks': repeat(':::a\n:::\n'),
  footnotes: numbered((index) => `[a][^n${index}]\n\n[^n${index}]: b\n\n`),
  'uses of one footnote': repeat('[a][^n] ', '', '\n\n[^n]: b'),
  variables: repeat('{{a}} '),
  comments: repeat('# c\n', 'a \n', 'b'),
  messages: repeat('{{a b}} '),
  // With these, a careless stage costs the depth times the size.
  'words deep in quotes': repeat('rain ', `${'>'.repeat(250)} `),
  'spans deep in quotes': repeat('**k** ', `${'>'.repeat(250)} `),
  'words deep in lists': repeat('rain ', `${staircase(120)}${' '.repeat(120)}- `),
  'paragraphs deep in blocks': repeat('a\n\n', ':::a\n'.repeat(250), ':::\n'.repeat(250)),
  'spans deep in links': repeat('**k** ', '['.repeat(250), '](a)'.repeat(250))
}
