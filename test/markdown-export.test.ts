import {cutdownParse, cutdownRemark} from 'cutdown'
import remarkMan from 'remark-man'
import remarkRetext from 'remark-retext'
import retextEnglish from 'retext-english'
import retextRepeatedWords from 'retext-repeated-words'
import {unified} from 'unified'
import {VFile} from 'vfile'
import {describe, expect, test} from 'vitest'

describe('a retext plugin reports at the right place in the Cutdown file', () => {
  const prose = unified().use(retextEnglish).use(retextRepeatedWords)
  const checker = unified().use(cutdownParse).use(cutdownRemark, unified().use(remarkRetext, prose))

  async function findings(source: string) {
    const file = new VFile(source)
    await checker.run(checker.parse(file), file)
    return file.messages.map(({place, line, column}) => [
      source.slice(place.start.offset, place.end.offset),
      line,
      column
    ])
  }

  test.each([
    ['in a heading', '== On the the sea {#a}', ['the the', 1, 7]],
    ['after escapes', 'A \\*\\*star\\*\\* in\\_the sky sky', ['sky sky', 1, 24]],
    ['on a later line', '> - One  \n>   # note\n>   two \n>   and and', ['and and', 4, 5]],
    ['across lines', 'So it \r\n  it goes', ['it \r\n  it', 1, 4]],
    ['after lines that join with no space', 'qui\n   ck fox fox', ['fox fox', 2, 7]],
    ['in a span whose spaces collapse', '__big    red red__', ['red red', 1, 10]],
    ['in a quote', '""so so""', ['so so', 1, 3]],
    ['in a link', '{{a}} [go go][page]', ['go go', 1, 8]],
    ['above a Meta', 'a a\n\n~~~\nb: 1\n~~~', ['a a', 1, 1]]
  ])('%s', async (_, source, expected) => {
    expect(await findings(source)).toEqual([expected])
  })

  test('and takes two blocks for two, with a comment between them too', async () => {
    expect(await findings('= go\ngo {.a}\n\n# note\ngo \n# note\ngo')).toEqual([
      ['go \n# note\ngo', 5, 1]
    ])
  })
})

describe('remark-man', () => {
  const processor = unified().use(cutdownParse).use(cutdownRemark, {target: 'man'}).use(remarkMan)
  /** The roff below the `.TH` line. */
  const roff = (source: string) => String(processor.processSync(source)).replace(/.*\n+/, '').trim()

  test.each([
    ['a name', '= ls(1) - list', '.SH "NAME"\n\\fBls\\fR - list'],
    ['a title with a year', '= Notes (2026)', '.P\nNotes (2026)'],
    ['a title with a name in it', '= Why printf(3) is slow', '.P\nWhy printf(3) is slow'],
    ['a title that starts with a name', '= ls(1) and more', '.P\nls(1) and more'],
    ['a link deep in a heading', '=== **[a](u)**', '.SS "a <u>"'],
    ['a section', '== See **also**', '.SH "SEE ALSO"'],
    ['a section with accents', '== Český', '.SH "ČESKÝ"'],
    ['a section whose escapes have no capitals', '== It’s', '.SS "It\\[cq]s"'],
    ['a heading with quote marks', '== "a" b', '.P\n\\fB"a" b\\fR'],
    ['math', '$$$\na\n$$$\n$$b$$', '.P\n.RS 2\n.nf\na\n.fi\n.RE\n.P\n\\fBb\\fR'],
    ['a named block', ':::note\na\n:::', '.RS 0\n.P\na\n.RE 0'],
    ['a link', '[**©**](u?[])', '.P\n\\fI\\[co]\\fR <u?\\[lB]\\[rB]>'],
    ['a footnote', '[a][^b]\n\n[^b]: c', '.P\na\\[lB]b\\[rB]\n.P\n\\[lB]b\\[rB] c'],
    ['a task', '- [x] a', '.RS 0\n.IP \\(bu 4\n\\[lB]x\\[rB] a\n.RE 0'],
    [
      'an item that starts with a block',
      '- > a',
      '.RS 0\n.IP \\(bu 4\n\n.RS 4\n.P\na\n.RE 0\n\n.RE 0'
    ],
    ['a short row', '|a|b|\n|-|-|\n|_|', '.TS\ntab(@) allbox;\ncb cb\nl l .\na@b\n\\fB\\fR_@\n.TE'],
    ['a cell with the mark that parts cells', '|a@b|c|\n|-|-|', '.P\n\\fB\\fRa@b | c'],
    ['no Meta and no comment', '~~~toml\na = 1\n~~~\n# b\nc', '.P\nc']
  ])('prints %s', (_, source, expected) => {
    expect(roff(source)).toBe(expected)
  })

  test.each([
    'X',
    '= X',
    'a\\\nX',
    '- X',
    '> X',
    '[X](u)',
    '![X](u)',
    '|X|',
    '|X|@|',
    '|@|\n|X|',
    '```\na\nX\n```',
    '$$$\nX\n$$$',
    '****X'
  ])('takes no text in %j for a request', (template) => {
    for (const request of ['.so secret', "'so secret"]) {
      const output = String(processor.processSync(template.replace('X', request)))
      expect(output).toContain(request)
      expect(output).not.toMatch(/^[.']so/m)
    }
  })
})
