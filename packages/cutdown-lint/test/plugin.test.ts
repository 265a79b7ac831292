import {cutdownParse, fromCutdown} from 'cutdown-parse'
import type {SyntaxExtension} from 'cutdown-tokenizer'
import {unified} from 'unified'
import {VFile} from 'vfile'
import {describe, expect, test} from 'vitest'
import {cutdownLint} from '../src/index.ts'
import {applyFixes, conversionRules, fixAll, lintTree} from '../src/internal.ts'
import {findingsOf, messagesOf} from './support.ts'

const parser = unified().use(cutdownParse).freeze()

function run(processor, value: string | Uint8Array) {
  const file = new VFile(value)
  processor.runSync(processor.parse(file), file)
  return file.messages
}

const rulesOf = (messages) => messages.map(({ruleId}) => ruleId)

describe('the plugin', () => {
  test('leaves a warning with a place, a note and a fix', () => {
    expect(run(parser().use(cutdownLint), 'the quick\nbrown fox')).toMatchObject([
      {
        source: 'cutdown',
        ruleId: 'glued-words',
        fatal: false,
        reason: 'The line break joins two words into `quickbrown`',
        note: 'Type a space at the end of the line: in Cutdown, a line break adds none.',
        place: {start: {line: 1, column: 5}, end: {line: 1, column: 10}},
        fix: [{start: 9, end: 9, text: ' '}]
      }
    ])
  })

  test('takes rules from the settings, then from its options', () => {
    const processor = parser()
      .data('settings', {rules: {'glued-words': 'off', 'markdown-code': 'off'}})
      .use(cutdownLint, {rules: {'markdown-code': 'error'}})
    expect(run(processor, 'a\nb `c`')).toMatchObject([{ruleId: 'markdown-code', fatal: true}])
  })

  test.each([
    [{'glued-word': false}, /^Unknown lint rule `glued-word`: the rules are glued-words, /],
    [{'glued-words': 'no'}, /^Expected the rule `glued-words` to be .*, not "no"$/],
    [['glued-words'], /^Expected `rules` to be an object/]
  ])('refuses the rules %j', (rules, message) => {
    const options = {rules} as object
    expect(() => parser().use(cutdownLint, options).freeze()).toThrow(message)
    expect(() => messagesOf('', options)).toThrow(message)
  })

  test('a conversion reports only what is lost or changed', () => {
    const source = '---\na: 1\n---\n\n## B\n\nc\nd `e`\n\n* f std::g ![](h)'
    expect(rulesOf(messagesOf(source, {rules: conversionRules}))).toEqual([
      'markdown-front-matter',
      'markdown-heading',
      'glued-words',
      'markdown-code',
      'accidental-markup'
    ])
  })

  test('takes whatever the parser took', () => {
    const deep = '>'.repeat(300)
    const processor = unified().use(cutdownParse, {maxDepth: 400}).use(cutdownLint)
    expect(rulesOf(run(processor, `${deep} a\n${deep} b`))).toEqual(['glued-words'])
  })

  test('reads the grammar of the processor’s extensions', () => {
    const aside: SyntaxExtension = {
      name: 'aside',
      disable: ['codeInline', 'table'],
      block: [
        {
          name: 'aside',
          firstCharacters: 'A',
          tokenize(scanner, {start, end}) {
            scanner.token('aside', start, end)
            return true
          }
        }
      ]
    }
    const source = 'a `b` \n| c | \nA> d'
    expect(run(parser().use(cutdownLint).data('cutdownExtensions', [aside]), source)).toMatchObject(
      [{ruleId: 'missing-blank-line', line: 3}]
    )
  })

  test('takes what an extension spells otherwise for the node that it makes', () => {
    const ticked = {
      name: 'ticked',
      firstCharacters: '`',
      tokenize(scanner, start) {
        scanner.token('ticked', start, scanner.end)
        return scanner.end
      }
    }
    const frontMatter = {
      name: 'frontMatter',
      firstCharacters: '+',
      tokenize(scanner, opener) {
        const line = scanner.takeRawLine(opener)
        scanner.token('frontMatter', opener.start, line.end)
        return true
      }
    }
    const extension = {
      name: 'spellings',
      block: [frontMatter],
      inline: [ticked],
      fromTokens: {
        frontMatter: (token, build) => ({
          type: 'Meta',
          format: 'yaml',
          value: `${build.slice(token).slice('+++\n'.length)}\n`
        }),
        ticked: (token, build) => ({type: 'CodeInline', value: build.slice(token).slice(1, -1)})
      }
    }
    const processor = parser().use(cutdownLint).data('cutdownExtensions', [extension])
    expect(rulesOf(run(processor, '+++\nv: 1.10\n\nRun `make`'))).toEqual(['meta-value'])
  })

  test('finds the source of a cloned tree in its file', () => {
    const file = new VFile('a\nb')
    lintTree(structuredClone(fromCutdown('a\nb', {file})), file)
    expect(rulesOf(file.messages)).toEqual(['glued-words'])
  })

  test('checks only the structure of a tree that was not parsed from Cutdown', () => {
    const file = new VFile('`Markdown`\ntext')
    const image = {type: 'ImageBlock' as const, src: '/a.png', children: []}
    lintTree({type: 'Document', children: [{type: 'Page', children: [image]}]}, file)
    expect(file.messages).toMatchObject([{ruleId: 'missing-alt', place: undefined}])
  })
})

describe('a comment', () => {
  test.each([
    ['# lint ignore\na\nb `c`\n\n`d`', ['markdown-code: `d`']],
    ['# lint ignore glued-words\n\na\nb `c`', ['markdown-code: `c`']],
    ['# lint ignore glued-words, markdown-code\n# Why.\na\nb `c`', []],
    ['a\n# lint ignore\nb\n\nc\nd', ['glued-words: c']],
    ['# lint ignore\n- `a`\n- `b`', []],
    ['- `a`\n# lint ignore\n- `b`\n- `c`', ['markdown-code: `a`', 'markdown-code: `c`']],
    ['# lint ignore\n= `a`\n`b`', ['markdown-code: `b`']],
    ['# lint ignore\na\n- b', []],
    ['a\n\n# lint ignore markdown-heading\n\n## b', []],
    ['```\n# lint ignore\n```\n`a`', ['markdown-code: `a`']],
    ['# lint ignore glued\na\nb', ['unknown-rule: glued', 'glued-words: a']]
  ])('turns rules off for the next block in %j', (source, findings) => {
    expect(findingsOf(source)).toEqual(findings)
  })

  test('keeps fixes away', () => {
    expect(fixAll('# lint ignore\na\nb\n\nc\nd')).toBe('# lint ignore\na\nb\n\nc \nd')
  })
})

describe('fixes', () => {
  test('are made whole and once, or not at all', () => {
    const edit = (start: number, end: number, text: string) => ({start, end, text})
    const wrap = {fix: [edit(1, 1, '('), edit(4, 4, ')')]}
    const messages = [{fix: [edit(5, 6, 'F')]}, {}, wrap, wrap, {fix: [edit(2, 3, 'C')]}]
    expect(applyFixes('abcdef', messages)).toBe('a(bcd)eF')
  })

  test('reach past the messages that a file keeps', () => {
    expect(messagesOf('a\n'.repeat(3000)).at(-1)!.ruleId).toBe('too-many-messages')
    expect(fixAll('a\n'.repeat(3000))).toBe('a \n'.repeat(2999) + 'a\n')
  })

  test('never take a source past a limit', () => {
    expect(fixAll('a\n>>> b', {maxDepth: 2})).toBe('a\n>>> b')
  })
})
