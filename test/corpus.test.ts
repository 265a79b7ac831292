import {fromCutdown} from 'cutdown-parse'
import {readFileSync} from 'node:fs'
import {basename, dirname} from 'node:path'
import {visit} from 'unist-util-visit'
import {expect, test} from 'vitest'
import {checkFixture} from './fixtures/check.ts'
import {loadFixtures} from './fixtures/load.ts'
import {ownParser} from './fixtures/parsers.ts'

const fixtures = loadFixtures()
const readDoc = (name) => readFileSync(new URL(`../docs/${name}`, import.meta.url), 'utf8')

test.each(fixtures.map((fixture) => [fixture.id, fixture]))('%s', (_, fixture) => {
  expect(checkFixture(fixture, ownParser)).toBeUndefined()
})

test('an id names the folder and the file, so that a failure is easy to find', () => {
  const names = fixtures.map(({path}) => `${basename(dirname(path))}-${basename(path, '.yaml')}`)
  expect(fixtures.map(({id}) => id)).toEqual(names)
})

test('the manual lists the warnings that the corpus has, and no others', () => {
  const section = readDoc('messages.md')
    .split('\n## ')
    .find((text) => text.startsWith("The parser's warnings"))
  const listed = Array.from(section.matchAll(/^\| `([\w-]+)`/gm), (match) => match[1])
  const tested = fixtures.flatMap(({messages = []}) => messages.map(({code}) => code))
  // Only an extension can cause `unknown-token`, and a fixture has none.
  expect(new Set(listed)).toEqual(new Set([...tested, 'unknown-token']))
})

test('the syntax guide and its examples parse with no message', () => {
  const guide = readDoc('syntax.cutdown')
  const examples = []
  visit(fromCutdown(guide), {type: 'CodeBlock', language: 'cutdown'}, (block) => {
    examples.push(block.value)
  })

  expect(examples).not.toEqual([])
  for (const source of [guide, ...examples]) expect(ownParser.messages(source), source).toEqual([])
})
