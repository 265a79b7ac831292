import {describe, expect, test} from 'vitest'
import {project} from '../support.ts'

const tex = String.raw
const fence = (info: string, code: string) => `\`\`\`${info}\n${code}\n\`\`\`\n\n`

async function convert(source: string, flags = '--standalone', files = {}) {
  const {run} = project({'a.cutdown': source, ...files})
  const {status, stdout, stderr} = await run(`cutdown a.cutdown --report json ${flags}`)
  expect(status).toBe(0)
  const body = /<main>(.*)<\/main>/s.exec(stdout)?.[1] ?? stdout
  return {page: stdout, body, messages: stderr ? JSON.parse(stderr) : []}
}

describe('--standalone', () => {
  test('gives the ids that the site plugins give', async () => {
    const {body} = await convert('= Setup\n\n= Other {#setup}\n\n= ?')
    expect(body.match(/(?<=id=")[^"]*/g)).toEqual(['setup-1', 'setup', 'heading'])
  })

  test('has callouts, and the styles for math and code only if it has those', async () => {
    const {page, body} = await convert(`:::tip Soon\nGo.\n:::\n\n${fence('text', 'if (a) b')}`)
    expect(body).toContain('<aside class="callout callout-tip" role="note">')
    expect(page).toContain('.callout-tip')
    expect(page).not.toMatch(/hljs|tml-/)
  })

  test('typesets math and highlights code, with no script and no other file', async () => {
    const {page, body, messages} = await convert(
      tex`$$\gdef\half{\frac12} x^2$${'$'}{#square}` +
        `\n\n$$$\n\\half\n$$$\n\n${fence('math', 'y')}` +
        fence('JS {#sum}', 'let a = "</script>"') +
        fence('unheard-of', 'let b')
    )
    expect(messages).toEqual([])
    expect(body).toMatch(/<span id="square"><span class="math"><math>.*<msup><mi>x<\/mi>/)
    expect(body).toMatch(/<div class="math"><math display="block"[^>]*><mfrac>/)
    expect(body).toMatch(/<div class="math"><math display="block"[^>]*><mi>y<\/mi>/)
    expect(body).toContain('<pre id="sum"><code class="language-JS"><span class="hljs-keyword">let')
    expect(body).toContain('<code class="language-unheard-of">let b\n</code>')
    expect(page).toContain('.hljs-keyword')
    expect(page).toContain('url(data:font/woff2;base64,')
    expect(page).not.toMatch(/<script|<link|@import|url\((?!"?data:|%23)/)
  })

  test('reports bad TeX once, at its place, and shows it as typed', async () => {
    const source = '= A $$b \\nope$$\n\n> $$$\n> a +\n> b + \\wrong\n> $$$\n\n$$\\frac{1$$ $$x^$$'
    const {body, messages} = await convert(source, '--standalone --toc')
    expect(messages.map(({ruleId, line, column}) => `${ruleId} ${line}:${column}`)).toEqual([
      'invalid-tex 1:9',
      'invalid-tex 5:7',
      'invalid-tex 8:10',
      'invalid-tex 8:13'
    ])
    expect(body).toContain('tex-error">a +\nb + \\wrong</code>')
  })

  test('lets TeX make no link, image or attribute, and survives macros that never end', async () => {
    const refused = [
      tex`\href{https://example.com}{a}`,
      tex`\includegraphics{a.png}`,
      tex`\style{position:fixed}{a}`,
      tex`\color{red" title="b}a`,
      tex`\def\a{\a}\a`,
      tex`\def\a#1{\a{#1#1}}\a{x}`,
      `${'{'.repeat(20_000)}a${'}'.repeat(20_000)}`
    ]
    const formulas = [...refused, tex`\text{<img src=a>}`]
    const {body, messages} = await convert(formulas.map((each) => `$$$\n${each}\n$$$\n`).join('\n'))
    expect(messages.map(({ruleId}) => ruleId)).toEqual(refused.map(() => 'invalid-tex'))
    expect(body).not.toMatch(/<(?:a|img)\b|<[^>]* title=/)
    expect(body).toContain('<mtext>&#x3C;img')
  })

  test('writes the numbers of equations into references', async () => {
    const {body, messages} = await convert(tex`$$\eqref{b}$$ $$\ref{c}$$ $$\ref{d}$$

$$$
\begin{align} 1 \\ 2 \notag \\ 3 \label{b} \end{align}
$$$

$$$
4 \tag{4a} \label{c}
$$$`)
    expect(body.match(/(?<=<math><mtext>)[^<]+/g)).toEqual(['(2)', '4a', 'd'])
    expect(body.match(/(?<=href="#)[^"]+/g)).toEqual(body.match(/(?<= id=")[^"]+/g))
    expect(messages).toMatchObject([{ruleId: 'invalid-tex', line: 1, column: 27}])
  })

  test('gives up on code that would take minutes to highlight', async () => {
    const source = fence('c', 'int a;') + fence('c', 'a '.repeat(150_000))
    const {body, messages} = await convert(source)
    expect(messages).toMatchObject([{ruleId: 'too-slow', line: 5}])
    expect(body).toContain('<span class="hljs-type">int</span>')
    expect(body).toContain(`${'a '.repeat(150_000)}\n</code>`)
  }, 120_000)

  test('leaves code to a plugin that replaces it, and keeps its id', async () => {
    const plugin = `export default () => (tree) => {
      tree.children[0] = {type: 'element', tagName: 'pre', properties: {}, children: [{type: 'text', value: 'own'}]}
    }`
    const {body} = await convert(fence('js {#a}', 'let a'), '-s --rehype ./p.js', {'p.js': plugin})
    expect(body).toBe('<pre id="a">own</pre>')
  })
})

describe('--toc', () => {
  const navOf = (html: string) => /<nav.*<\/nav>/s.exec(html)?.[0].replaceAll('\n', '')

  test('lists three levels below the title, with no link in a link and no id twice', async () => {
    const {body} = await convert(
      '~~~\ntoc-title: <Inhalt>\n~~~\n= Title\n=== Früh\n== [A](b) **c**{#c}[][^n]\n=== D\n==== E\n===== F\n\n[^n]: Note',
      '--standalone --toc'
    )
    expect(body).toMatch(/^<h1 id="title">Title<\/h1>\n<nav/)
    expect(navOf(body)).toBe(
      '<nav class="toc" role="doc-toc"><p class="toc-title">&#x3C;Inhalt></p><ol>' +
        '<li><a href="#fr%C3%BCh">Früh</a></li>' +
        '<li><a href="#a-c1">A <em>c</em></a><ol><li><a href="#d">D</a>' +
        '<ol><li><a href="#e">E</a></li></ol></li></ol></li></ol></nav>'
    )
  })

  test('stands at the top if there is no one title, also without --standalone', async () => {
    expect((await convert('= A\n= B', '--toc')).page).toMatch(/^<nav.*"#a".*"#b".*<h1 id="a">/s)
    expect((await convert('= A\n= B', '--toc -s')).body).toMatch(/^<nav/)
    expect((await convert('No heading', '--toc')).page).toBe('<p>No heading</p>\n')
  })
})
