import {execFileSync} from 'node:child_process'
import fs from 'node:fs'
import {dirname, join} from 'node:path'
import {describe, expect, test} from 'vitest'
import {programsNamed} from '../../../../test/support/programs.ts'
import {codesIn, hasProgram, project, repository} from '../support.ts'

const svg = '<svg xmlns="http://www.w3.org/2000/svg" width="8" height="8"/>'
const png = Buffer.from(
  'iVBORw0KGgoAAAANSUhEUgAAAAEAAAABCAYAAAAfFcSJAAAADUlEQVR42mNkYPhfDwAChwGA60e6kgAAAABJRU5ErkJggg==',
  'base64'
)
const typed = '100% & \\input{x} #let @a <b> // $5'
const wideWords = [...'abcd'].map((letter) => letter.repeat(24))
const wideRow = `| ${wideWords.join(' | ')} |`
const book = {
  'book/1.cutdown': `~~~\ntitle: Tea\nbibliography: refs.bib\n~~~\n\n= Start\n\n${typed} [][@tex]\n\n[On](two/2.cutdown#start), [code](#c)\n\n\`\`\`js {#c}\nbrew()\n\`\`\``,
  'book/two/2.cutdown': '= Start\n\n![A cup](a%20cup.png) [Back][../1][][^n]\n\n[^n]: A note.',
  'book/two/a cup.png': png,
  'book/refs.bib': '@book{tex, author={Donald Knuth}, title={The TeXbook}, year={1984}}'
}

/** All values of a kind of element in Pandoc's JSON. */
function elementsIn(json, tag) {
  const found = []
  JSON.parse(json, (_, value) => (value?.t === tag && found.push(value.c), value))
  return found
}

describe.concurrent('--to pandoc', () => {
  test('fills in variables, and leaves the links of one file alone', async () => {
    const {stdout} = await project({a: '{{x}} [b](c.cutdown#d)'}).run(
      'cutdown a -t pandoc --var x=y'
    )
    expect(elementsIn(stdout, 'Str')).toEqual(['y', 'b'])
    expect(elementsIn(stdout, 'Link')[0][2]).toEqual(['c.cutdown#d', ''])
  })

  test('makes one book, with ids of its own and paths from the working folder', async () => {
    const {stdout, stderr} = await project(book).run('cutdown book -t pandoc')
    expect(stderr).toBe('')
    expect(elementsIn(stdout, 'Header').map(([, [id]]) => id)).toEqual(['start', 'start-1'])
    expect(elementsIn(stdout, 'Link').map(([, , [url]]) => url)).toEqual([
      '#start-1',
      '#c',
      '#start'
    ])
    expect(elementsIn(stdout, 'Image')[0][2][0]).toBe('book/two/a%20cup.png')
    expect(JSON.parse(stdout).meta.bibliography.c).toBe('book/refs.bib')
  })

  test('makes headings of the titles of pages, and reports what a book cannot keep', async () => {
    const {stdout, stderr} = await project({
      'a.cutdown': '~~~\ntitle: A\n~~~\n\n[b](/b) [x](#x) [c](c.cutdown)',
      'b.cutdown': '~~~\ntitle: B\nauthor: C\n~~~\n\nText',
      'c.cutdown': ''
    }).run('cutdown a.cutdown b.cutdown -t pandoc --report json')
    expect(elementsIn(stdout, 'Header').map(([, [id], [{c}]]) => [id, c])).toEqual([
      ['file-1', 'A'],
      ['file-2', 'B']
    ])
    expect(elementsIn(stdout, 'Link').map(([, , [url]]) => url)).toEqual(['#file-2', 'c.cutdown'])
    expect(codesIn(stderr)).toEqual([
      'a.cutdown 5 not-in-book',
      'a.cutdown 5 not-in-book',
      'b.cutdown 1 not-in-book'
    ])
  })

  test('binds the files of a folder in reading order', async () => {
    const names = ['README', '2', '10', 'a', 'a/index', 'a/b', 'a-z', 'B']
    const {run} = project(Object.fromEntries(names.map((name) => [`d/${name}.cutdown`, name])))
    for (const input of ['d', "'d/**/*.cutdown'"]) {
      expect(elementsIn((await run(`cutdown ${input} -t pandoc`)).stdout, 'Str')).toEqual(names)
    }
  })

  test('writes no book that lacks a chapter, and none over a source', async () => {
    const {run, list, read} = project({'a.cutdown': 'a', 'b.cutdown': 'b'})
    expect((await run('cutdown a.cutdown none.cutdown -t pandoc -o c.json')).status).toBe(2)
    expect((await run('cutdown -t pandoc -o *.cutdown')).status).toBe(2)
    expect([list(), read('a.cutdown')]).toEqual([['a.cutdown', 'b.cutdown'], 'a'])
  })
})

describe.concurrent('with a stand-in for pandoc', () => {
  /** The PATH has only Node, the command and the stand-in, which runs `script` for a document. */
  function withPandoc(script, files = {}) {
    const folder = project({a: 'Text', ...files})
    fs.mkdirSync(folder.path('bin'))
    fs.symlinkSync(process.execPath, folder.path('bin/node'))
    if (script) {
      const probe = `if (!args.includes('-o')) console.log('{"pandoc-api-version":[1,23]}\\n')`
      const start = `const fs = process.getBuiltinModule('fs'), args = process.argv.slice(2)`
      folder.write('bin/pandoc', `#!/usr/bin/env node\n${start}\n${probe}\nelse {${script}}`)
      fs.chmodSync(folder.path('bin/pandoc'), 0o755)
    }
    return {...folder, run: (command) => folder.run(`PATH="\${PATH%%:*}:$PWD/bin" ${command}`)}
  }

  test.each(['tex', 'typ', 'rst', 'docx', 'epub', 'pdf'])(
    '.%s says what to install',
    async (end) => {
      const {run, list} = withPandoc()
      const {status, stderr} = await run(`cutdown a -o out.${end}`)
      expect({status, files: list()}).toEqual({status: 2, files: ['a', 'bin/node']})
      expect(stderr).toMatch(/needs Pandoc.*Install it/)
    }
  )

  test('a PDF needs an engine', async () => {
    const {status, stderr} = await withPandoc(';').run('cutdown a -o a.pdf')
    expect(status).toBe(2)
    expect(stderr).toMatch(/needs a PDF engine.*Install typst/)
  })

  test('arguments arrive as typed, and warnings come back', async () => {
    const script = `fs.writeFileSync(args.at(-1), args.join('\\n')); console.error('[WARNING] One\\n  two')`
    const {stdout, stderr, status} = await withPandoc(script).run(
      `cutdown a -t latex --toc --pandoc-arg -V --pandoc-arg 'a=$(b); c' --report json`
    )
    expect(status).toBe(0)
    expect(stdout).toContain('--standalone\n--toc\n-V\na=$(b); c\n')
    expect(JSON.parse(stderr)).toMatchObject([
      {severity: 'warning', reason: 'Pandoc says: One two'}
    ])
  })

  test('a failure leaves the old file, and nothing else', async () => {
    const script = `fs.writeFileSync(args.at(-1), 'half'); console.error('No ink'); process.exit(43)`
    const {run, read, list} = withPandoc(script, {'a.docx': 'old', 'tmp/.keep': ''})
    const {status, stderr} = await run('TMPDIR=tmp cutdown a -o a.docx')
    expect([status, read('a.docx'), list('tmp')]).toEqual([2, 'old', ['.keep']])
    expect(stderr).toContain('Pandoc failed: No ink')
  })

  test('a failed request is told by its cause, and a run with no result fails', async () => {
    const warning =
      '[WARNING] No a.png: HttpExceptionRequest Request {\\n  port = 1\\n }\\n Timeout'
    const {stderr} = await withPandoc(`console.error('${warning}')`).run(
      'cutdown a -t latex --report json'
    )
    expect(JSON.parse(stderr).map(({reason}) => reason)).toEqual([
      'Pandoc says: No a.png: Timeout',
      'Pandoc wrote no document'
    ])
  })

  test('an image is embedded as what it is, whatever its name says', async () => {
    const {stdout, stderr} = await withPandoc(`fs.writeFileSync(args.at(-1), fs.readFileSync(0))`, {
      a: '![a](a.jpg)\n\n![b](b.png)',
      'a.jpg': png,
      'b.png': 'version 1'
    }).run('cutdown a -t docx --report json')
    expect(elementsIn(stdout, 'Image').map(([, , [url]]) => url)).toEqual([
      `data:image/png;base64,${png.toString('base64')}`
    ])
    expect(codesIn(stderr)).toEqual(['a 3 not-an-image'])
  })

  test('only images are embedded', async () => {
    const {run, path} = withPandoc(`fs.writeFileSync(args.at(-1), fs.readFileSync(0))`, {
      a: '![gone](b.png)\n\n![key](key.pem)\n\n![link](c.png)',
      'key.pem': 'secret'
    })
    fs.symlinkSync('key.pem', path('c.png'))
    const {stdout, stderr} = await run('cutdown a -t epub --report json')
    expect(elementsIn(stdout, 'Image')).toEqual([])
    expect(elementsIn(stdout, 'Str')).toEqual(['gone', 'key', 'link'])
    expect(codesIn(stderr)).toEqual(['a 1 missing-image', 'a 3 not-an-image', 'a 5 not-an-image'])
  })
})

const pandocs = programsNamed('pandoc')

describe.skipIf(pandocs.length === 0).concurrent.each(pandocs.length > 0 ? pandocs : ['pandoc'])(
  'with %s',
  (pandoc) => {
    const use = `export PATH="${dirname(pandoc)}:$PATH" LANG=C.UTF-8;`

    test.each(['docx', 'epub'])('a book in %s has its text, image and citation', async (format) => {
      const {run} = project(book)
      const {stdout, stderr} = await run(
        `${use} cutdown book -o b.${format} --pandoc-arg=--citeproc && pandoc b.${format} -t plain --wrap=none --extract-media=m && find m -name '*.png'`
      )
      expect(stderr).toBe('')
      for (const text of [typed, '(Knuth 1984)', 'A note.', '.png']) expect(stdout).toContain(text)
    })

    test('an EPUB with no title in Meta is named after its first heading', async () => {
      const {stdout, stderr} = await project({a: '= Tea[][^n]\n\n[^n]: b'}).run(
        `${use} cutdown a -o a.epub && pandoc a.epub -t json`
      )
      expect([stderr, JSON.parse(stdout).meta.title.c]).toEqual(['', [{t: 'Str', c: 'Tea'}]])
    })

    test('LaTeX keeps text as text, and finds images from its own folder', async () => {
      const {run, read} = project(book)
      await run(`${use} cutdown book -o print/b.tex`)
      expect(read('print/b.tex')).toContain('100\\% \\& \\textbackslash input\\{x\\}')
      expect(read('print/b.tex')).toContain('{../book/two/a cup.png}')
    })

    test('callouts and titled code show their labels, and a wide table gets small type', async () => {
      const a = `:::warning\nHot\n:::\n\n:::tip Cool\nWait\n:::\n\n\`\`\`{title=a.js}\nb\n\`\`\`\n\n${wideRow}`
      const {stdout} = await project({a}).run(`${use} cutdown a -t latex`)
      expect(stdout.match(/(?<=textbf\{)[^}]+/g)).toEqual(['Warning', 'Cool', 'a.js'])
      expect(stdout).toMatch(/begingroup\\scriptsize.*longtable.*\\endgroup/s)
    })

    test('an output folder gets a file for each input, and their images', async () => {
      const {run, list, read} = project(book)
      await run(`${use} cutdown book -t rst -o out`)
      expect(list('out')).toEqual(['1.rst', 'two/2.rst', 'two/a cup.png'])
      expect(read('out/1.rst')).toContain('<two/2.rst#start>')
    })

    test('reStructuredText keeps text as text', async () => {
      const texts = ['.. include:: a', '\\- b', 'A. Smith', '\\>>> c', ':d: e', '\\====']
      const {stdout} = await project({a: texts.join('\n\n')}).run(
        `${use} cutdown a -t rst | pandoc -f rst -t json`
      )
      const words = ({c}) => c.map((each) => each.c ?? ' ').join('')
      const paragraphs = JSON.parse(stdout).blocks.filter(({t}) => t === 'Para')
      expect(paragraphs.map(words)).toEqual(texts.map((text) => text.replace('\\', '')))
      // Docutils honours this escape, and pandoc's own reader does not.
      expect((await project({a: 'f::'}).run(`${use} cutdown a -t rst`)).stdout).toBe('f:\\:\n')
    })
  }
)

describe.concurrent('with further programs', () => {
  const pandoc = pandocs.find((each) =>
    execFileSync(each, ['--list-output-formats']).includes('typst')
  )

  test.runIf(pandoc && ['typst', 'pdftotext'].every(hasProgram)).each([
    ['', '[@tex]'],
    ['--pandoc-arg=--citeproc', '(Knuth 1984)']
  ])(
    'a PDF %s has its text',
    async (flag, citation) => {
      const {stdout, stderr} = await project({
        ...book,
        'book/3.cutdown': '![b](b.svg)',
        'book/b.svg': svg
      }).run(
        `PATH="${dirname(pandoc)}:$PATH" cutdown book -o b.pdf --toc ${flag} && pdftotext b.pdf -`
      )
      expect(stderr).toBe('')
      for (const text of ['Contents', typed, citation, 'brew()', 'A note.'])
        expect(stdout).toContain(text)
    },
    60_000
  )

  test.runIf(pandoc && ['typst', 'pdftotext'].every(hasProgram))(
    'a PDF has every row and word of its tables, and its code as typed',
    async () => {
      const token = 'x'.repeat(150)
      const rows = Array.from({length: 60}, (_, index) => `| row${index} |\n`).join('')
      const a = [
        '~~~\ntemplate: splash\n~~~',
        '[](#i) [][^n] [][^n]\n\n[^n]: **a**{#i} b',
        `\`\`\`c++\n${token}\n\`\`\``,
        wideRow,
        `| Name | Value |\n|-|-|\n${rows}`
      ].join('\n\n')
      const {stdout, stderr} = await project({a}).run(
        `PATH="${dirname(pandoc)}:$PATH" cutdown a -o a.pdf && pdftotext -layout a.pdf -`
      )
      expect(stderr).toBe('')
      expect(stdout).not.toContain('++')
      expect(stdout.replaceAll(/[ \n]/g, '')).toContain(token)
      expect(stdout).toMatch(new RegExp(wideWords.join(' +')))
      expect(stdout.match(/^\s*row\d+$/gm)).toHaveLength(60)
      expect(stdout.match(/Name +Value/g).length).toBeGreaterThan(1)
    },
    60_000
  )

  test.runIf(hasProgram('sphinx-build'))(
    'the Sphinx example builds',
    async () => {
      const {run, path, read, write} = project()
      fs.cpSync(join(repository, 'examples/sphinx'), path('site'), {recursive: true})
      expect(await run('sphinx-build -q -W site out')).toMatchObject({status: 0, stderr: ''})
      expect(read('out/index.html')).toContain('href="guide/brewing.html#water"')
      const page = read('out/guide/brewing.html')
      for (const part of [
        'href="storage.html#tins"',
        'href="../prices.html"',
        'class="footnote-reference',
        '\\(T(t)\\)',
        'class="admonition note"',
        '<span class="k">def</span>'
      ]) {
        expect(page).toContain(part)
      }

      const more =
        '[file](../conf.py) [home](../) [page](../prices.html)\n\n```{title=a.js}\nb\n```'
      write(
        'site/guide/storage.cutdown',
        `= <b>\n\n.. raw:: html\n\n{{x}} [a](gone.cutdown)\n\n${more}`
      )
      const {stderr} = await run('sphinx-build -q site out')
      expect(stderr).toMatch(/storage\.cutdown:5: WARNING: .*`x`/)
      expect(stderr).toContain('guide/gone')
      expect(read('out/guide/storage.html')).toMatch(/<h1>&lt;b&gt;.*<p>\.\. raw:: html<\/p>/s)
      expect(read('out/guide/storage.html')).toMatch(
        /conf\.py"><span>file<.*index\.html"><span>home<.*prices\.html"><span>page<.*caption-text">a\.js</s
      )
    },
    120_000
  )
})
