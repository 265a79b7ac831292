import {toSpecResult} from 'cutdown-parse'
import {describe, expect, test} from 'vitest'
import {codesIn, hasProgram, project} from '../support.ts'

describe.concurrent('converting', () => {
  test('reads files, folders, globs and standard input, in order and once each', async () => {
    const {run} = project({
      'z.txt': 'named',
      '[slug].cutdown': 'brackets',
      'docs/b 日本.cutdown': '**b**',
      'docs/a.md': '**a**',
      'docs/notes.txt': 'no',
      'docs/.hidden/c.cutdown': 'no',
      'docs/node_modules/d.cutdown': 'no',
      'more/deep/e.cutdown': 'e'
    })
    const command = `echo in | cutdown z.txt '[slug].cutdown' docs - 'more/**/*.cutdown' docs/a.md`
    const paragraphs = ['named', 'brackets', '<strong>a</strong>', '<em>b</em>', 'in', 'e']
    expect(await run(command)).toEqual({
      status: 0,
      stdout: paragraphs.map((text) => `<p>${text}</p>\n`).join(''),
      stderr: ''
    })
  })

  test('--ast is the canonical result, a line for each of several files', async () => {
    const {run} = project({a: '= A\n\n--- dropped', b: 'b'})
    const [a, b] = ['= A\n\n--- dropped', 'b'].map((text) => JSON.stringify(toSpecResult(text)))
    expect(await run('cutdown -q --ast < a')).toEqual({status: 0, stdout: a, stderr: ''})
    expect((await run('cutdown -q --to json a b')).stdout).toBe(`${a}\n${b}\n`)
  })

  test('--to tree draws the unist tree', async () => {
    const {stdout} = await project().run('echo Hi | cutdown --to tree')
    expect(stdout).toContain('└─0 Text "Hi" (1:1-1:3, 0-2)')
  })

  test('--to xml holds any text', async () => {
    const {run} = project({a: 'a]]> <&\u0001\uFFFE {k="<\\""}'})
    const {stdout, stderr} = await run('cutdown a --to xml --report json')
    expect(stdout).toContain('<Text>a]]&gt; &#x3C;&#x26;\uFFFD\uFFFD</Text>')
    expect(stdout).toContain('<Attribute key="k">&#x3C;"</Attribute>')
    expect(codesIn(stderr)).toEqual(['a 1 not-in-xml'])
  })

  test('--to markdown fills in --var as text', async () => {
    const {stdout} = await project({a: '= {{x}}\n\n**b**'}).run(`cutdown a -t markdown --var 'x=*'`)
    expect(stdout).toBe('# \\*\n\n*b*\n')
  })

  test('--to cutdown keeps the comments and spelling of Cutdown', async () => {
    const a = '# TODO: more\n\n=   Title\n\none \ntwo\n\n# end\n'
    expect((await project({a}).run('cutdown a --to cutdown')).stdout).toBe(a)
  })

  test('--from markdown tells math and directives from prose', async () => {
    const pairs = [
      ['$5 or $10', '$5 or $10'],
      ['5 $ or 6 $', '5 $ or 6 $'],
      ['$HOME/$USER $dir/$name ${a}${b}.', '$HOME/$USER $dir/$name ${a}${b}.'],
      ['$a$ costs $5, the $n$th $6', '$$a$$ costs $5, the $$n$$th $6'],
      ['> $a\n> b$', '> $$a b$$'],
      ['at 3:16[^1], a:b[c](d)', 'at 3:16[][^1], a:b[c](d)'],
      ['[^1]: e', '[^1]: e'],
      ['## A `b` {#c}', '== A ``b`` {#c}']
    ].map(([markdown, cutdown]) => [`${markdown}\n`, `${cutdown}\n`])
    const {run} = project({'a.md': pairs.map(([markdown]) => markdown).join('\n')})
    const stdout = pairs.map(([, cutdown]) => cutdown).join('\n')
    expect(await run('cutdown a.md --to cutdown')).toEqual({status: 0, stdout, stderr: ''})
  })

  test('--to man takes its name and section from the file, and its date from the build', async () => {
    const {run, read} = project({'tide.5.cutdown': '== Use\n\nText'})
    await run('SOURCE_DATE_EPOCH=0 TZ=America/Lima cutdown tide.5.cutdown --to man -o out/')
    expect(read('out/tide.5')).toMatch(/^\.TH "TIDE" "5" "January 1970"/)
  })

  test.each(['Release notes (2026)', 'Why printf(3) is slow', 'git commit(1) - record'])(
    '--to man keeps every word of the title %j',
    async (title) => {
      const {stdout} = await project({a: `= ${title}\n\nb`}).run('cutdown a --to man')
      expect(stdout).toMatch(/^\.TH "A" "1"/)
      expect(stdout).toContain(`\n.SH "NAME"\n\\fBa\\fR - ${title}\n.P\nb\n`)
    }
  )

  test('--alerts writes callouts for GitHub, as the setting does', async () => {
    const {run} = project({a: ':::tip\nb\n:::'})
    for (const flag of ['--alerts', '--setting alerts:true']) {
      expect((await run(`cutdown a --to markdown ${flag}`)).stdout).toBe('> [!TIP]\n> b\n')
    }
    expect(await run('cutdown a --alerts')).toMatchObject({status: 2})
  })

  test('--to man speaks of man pages', async () => {
    const {run} = project({a: '= A {#a}\n\n{{b}}\n\n| c |'})
    const {stderr} = await run('cutdown a --to man --report json')
    expect(JSON.parse(stderr).map(({reason}) => reason)).toEqual([
      'A man page has no place for the attributes `{#a}`',
      'A man page has no Variable',
      'A man page has no table without a head'
    ])
  })

  test.skipIf(!hasProgram('groff'))('--to man keeps text as text under groff', async () => {
    const texts = ['.so other', "'br a", 'x\\fBy\\n(.l', '.TH in code \\e', '.item', '.TE']
    const [one, two, three, code, item, cell] = texts
    const blocks = [one, two, three, '```\n' + code + '\n```', `- ${item}`, `| ${cell} |`]
    const {run} = project({a: `= a(1) - b\n\n${blocks.join('\n\n')}`})
    const {stdout, stderr} = await run('cutdown -q a --to man | groff -t -man -Tascii -P-cbou')
    expect(stderr).toBe('')
    for (const text of texts) expect(stdout).toContain(text)
  })

  test('--standalone makes a page that Meta describes', async () => {
    const {run, read} = project({
      'a.cutdown': '~~~\ntitle: </title><b>\nlang: de\n~~~\n\n= Ebbe\n\n= Ebbe {#own}\n\n= Ebbe',
      'b.cutdown': '~~~\ntitle: {type: element, tagName: script}\n~~~\n\n== First **one**',
      'c.cutdown': 'text'
    })
    await run('cutdown . --standalone -o out')
    const page = read('out/a.html')
    expect(page).toMatch(/^<!doctype html>\n<html lang="de">/)
    expect(page).toContain('<title>&#x3C;/title>&#x3C;b></title>')
    expect(page).toContain('prefers-color-scheme: dark')
    expect(page.match(/(?<=<h1 id=")[^"]+/g)).toEqual(['ebbe', 'own', 'ebbe-1'])
    expect(read('out/b.html')).toContain('<title>First one</title>')
    expect(read('out/c.html')).toContain('<title>c</title>')
  })

  const habits = '---\nk: v\n---\n\n## Gone\n\none\ntwo `c` ![](x.png)\n'

  test('reports the four rules that change what the reader sees, and exits with 0', async () => {
    const {status, stderr} = await project({a: habits}).run('cutdown a --report json')
    expect(status).toBe(0)
    expect(codesIn(stderr)).toEqual([
      'a 1 markdown-front-matter',
      'a 5 markdown-heading',
      'a 7 glued-words',
      'a 8 markdown-code'
    ])
  })

  test('--quiet hides warnings, unless --strict makes them errors', async () => {
    const {run} = project({a: 'one\ntwo'})
    const stdout = '<p>onetwo</p>\n'
    expect(await run('cutdown a --quiet')).toEqual({status: 0, stdout, stderr: ''})
    const stderr = expect.stringMatching(/error .* glued-words/)
    expect(await run('cutdown a --quiet --strict')).toEqual({status: 1, stdout, stderr})
  })

  test('one bad file does not stop the others', async () => {
    const {run} = project({deep: '>'.repeat(300), good: 'fine', 'empty/x.txt': ''})
    const {status, stdout, stderr} = await run(`cutdown gone deep empty '*.md' good --report json`)
    expect({status, stdout}).toEqual({status: 2, stdout: '<p>fine</p>\n'})
    expect(codesIn(stderr)).toEqual([
      'gone cannot-read',
      'deep 1 max-depth',
      'empty no-files',
      '*.md no-files'
    ])
    expect(JSON.parse(stderr)[1].note).toContain('--max-depth')
  })

  test('flags move the limits, for both languages', async () => {
    const {run} = project({
      deep: `${'>'.repeat(300)} a`,
      a: 'x'.repeat(401),
      'b.md': 'x'.repeat(401)
    })
    const {stdout, stderr} = await run(
      'cutdown deep a b.md --max-depth 400 --max-length 400 --report json'
    )
    expect(stdout.match(/<blockquote>/g)).toHaveLength(300)
    expect(codesIn(stderr)).toEqual(['a 1 max-length', 'b.md 1 max-length'])
  })
})
