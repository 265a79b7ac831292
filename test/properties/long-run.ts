import fc from 'fast-check'
import {parseArgs} from 'node:util'
import {laws} from './laws.ts'
import {anySource} from './sources.ts'

const {values} = parseArgs({
  options: {
    runs: {type: 'string', default: '1000000'},
    seed: {type: 'string', default: String(Date.now() % 2 ** 31)}
  }
})
const numRuns = Number(values.runs)
const seed = Number(values.seed)
if (!(numRuns > 0) || !Number.isInteger(seed)) throw new Error('--runs and --seed take numbers')

console.log(`Trying ${numRuns} inputs, with the seed ${seed}`)
fc.assert(
  fc.property(anySource, (source) => {
    for (const law of Object.values(laws)) law(source)
  }),
  {numRuns, seed}
)
console.log(`All ${Object.keys(laws).length} laws hold`)
