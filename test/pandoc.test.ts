import {fromCutdown, toPandoc} from 'cutdown'
import fc from 'fast-check'
import {execFileSync} from 'node:child_process'
import {visit} from 'unist-util-visit'
import {VFile} from 'vfile'
import {describe, expect, test} from 'vitest'
import {loadFixtures} from './fixtures/load.ts'
import {anySource} from './properties/sources.ts'
import {programsNamed} from './support/programs.ts'

const sources = loadFixtures()
  .map(({input}) => input)
  .concat(fc.sample(anySource, {seed: 19, numRuns: 300}))
  // JSON can spell half of a surrogate pair, and Haskell's text cannot.
  .map((source) => source.toWellFormed())

test('every word of the text is in the result, or there is a message', () => {
  for (const source of sources) {
    const [tree, file] = [fromCutdown(source), new VFile()]
    const json = JSON.stringify(toPandoc(tree, {file}))
    if (file.messages.length > 0) continue
    visit(tree, 'Text', ({value}) => {
      for (const [word] of value.matchAll(/\p{L}+/gu)) expect(json, source).toContain(word)
    })
  }
})

const pandocs = programsNamed('pandoc')

// Pandoc decodes with pandoc-types, so what comes back the same is a value of those types.
describe.skipIf(pandocs.length === 0).each(pandocs.length > 0 ? pandocs : ['pandoc'])(
  '%s',
  (path) => {
    const pandoc = (args, input = '') =>
      execFileSync(path, args, {input, encoding: 'utf8', maxBuffer: 1 << 28, stdio: 'pipe'})

    function wholeCorpus() {
      const apiVersion = JSON.parse(pandoc(['--to=json']))['pandoc-api-version']
      const documents = sources.map((source) => toPandoc(fromCutdown(source), {apiVersion}))
      return {
        'pandoc-api-version': apiVersion,
        meta: {all: {t: 'MetaList', c: documents.map(({meta}) => ({t: 'MetaMap', c: meta}))}},
        blocks: documents.flatMap(({blocks}) => blocks)
      }
    }

    test('reads the whole corpus, and gives it back the same', () => {
      const document = wholeCorpus()
      const back = pandoc(['--from=json', '--to=json'], JSON.stringify(document))
      expect(JSON.parse(back)).toEqual(document)
    }, 60_000)

    test.each(['latex', 'rst'])(
      'writes it as %s',
      (format) => {
        expect(pandoc(['--from=json', `--to=${format}`], JSON.stringify(wholeCorpus()))).not.toBe(
          ''
        )
      },
      60_000
    )
  }
)
