import {cpus} from 'node:os'
import {parseArgs} from 'node:util'
import {contenders} from './contenders.ts'
import {findHeaps} from './densest.ts'
import {denseSample, fileSample, specSample} from './documents.ts'
import {showGrowth} from './linear.ts'
import {checkManyFiles} from './many-files.ts'
import {comparePeers} from './peers.ts'
import {shapes} from './shapes.ts'
import {stages, type StageName} from './stages.ts'

const usage = `Usage: pnpm bench [FILE.md...] [options]

Compares Cutdown with its peers on each Markdown file, or on the CommonMark specification.

  --dense        compare on a generated document of lists, tables and links
  --linear       show how each stage grows on inputs that are hard for it
  --many-files   time \`cutdown check\` on 1,000 and on 10,000 files
  --heap         find the heap that the densest input needs (slow; takes up to 16 GiB)
  --only NAME    just this peer, shape or stage; may be repeated`

const {values, positionals} = parseArgs({
  allowPositionals: true,
  options: {
    dense: {type: 'boolean'},
    linear: {type: 'boolean'},
    'many-files': {type: 'boolean'},
    heap: {type: 'boolean'},
    only: {type: 'string', multiple: true, default: []},
    help: {type: 'boolean'}
  }
})

const unknown = values.only.find(
  (name) => !(name in contenders || name in shapes || name in stages)
)
if (unknown) throw new Error(`There is no peer, shape or stage called "${unknown}"`)

/** The keys that `--only` names, or all of them if it names none. */
function chosen(choices: object): string[] {
  const named = Object.keys(choices).filter((name) => values.only.includes(name))
  return named.length > 0 ? named : Object.keys(choices)
}

function compare(): void {
  const names = [...new Set(['cutdown', ...chosen(contenders)])]
  for (const path of positionals) comparePeers(fileSample(path), names)
  if (values.dense) comparePeers(denseSample(), names)
  else if (positionals.length === 0) comparePeers(specSample(), names)
  console.log('\nTimes are best runs. In brackets: the figure divided by Cutdown’s.\n')
  for (const name of names) console.log(`- ${name}: ${contenders[name]!.computes}`)
}

if (values.help) {
  console.log(usage)
} else {
  console.log(`Node ${process.version}, ${cpus().length} × ${cpus()[0]?.model}`)
  if (values.heap) findHeaps()
  else if (values['many-files']) checkManyFiles()
  else if (!values.linear) compare()
  else if (!showGrowth(chosen(shapes), chosen(stages) as StageName[])) process.exitCode = 1
}
