import fc from 'fast-check'
import {test} from 'vitest'
import {loadFixtures} from './fixtures/load.ts'
import {laws} from './properties/laws.ts'
import {anySource} from './properties/sources.ts'

const examples = loadFixtures().map(({input}): [string] => [input])

test.each(Object.entries(laws))('%s', (_, law) => {
  fc.assert(fc.property(anySource, law), {seed: 306, numRuns: examples.length + 2000, examples})
})
