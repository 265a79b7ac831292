import {cpus} from 'node:os'
import {parseArgs} from 'node:util'
import {compareOnComments, compareOnDense, compareOnText, compareStart} from './cases.ts'
import {contenders} from './contenders.ts'
import {findHeaps} from './densest.ts'
import {fileSample, specSample, type Sample} from './documents.ts'
import {timeEditing} from './editing.ts'
import {formats} from './formats.ts'
import {showGrowth} from './linear.ts'
import {checkManyFiles} from './many-files.ts'
import {shapes} from './shapes.ts'
import {stages, type StageName} from './stages.ts'
import {printTargets, type Target} from './targets.ts'

/** What a flag runs. It prints its table, and may return targets for the table at the end. */
interface Part {
  about: string
  run(): Promise<Target[] | void> | Target[] | void
}

const parts: Record<string, Part> = {
  texts: {about: 'compare on each file, or on the CommonMark specification', run: compareOnTexts},
  dense: {about: 'compare on lists, tables and links', run: () => compareOnDense(peers())},
  comments: {about: 'compare on a short text, many times', run: () => compareOnComments(peers())},
  start: {about: 'time the command on a file of one line', run: compareStart},
  linear: {about: 'show how each stage and format grows on hard inputs', run: checkGrowth},
  'many-files': {about: 'time `cutdown check` on 1,000 and on 10,000 files', run: checkManyFiles},
  editing: {about: 'time the language server', run: () => timeEditing(samples())},
  heap: {about: 'find the heap that the densest input needs', run: findHeaps}
}
const defaultParts = ['texts', 'dense', 'comments', 'start']

const usage = `Usage: pnpm bench [FILE.md...] [options]

Measures Cutdown against its peers. With no part named, it runs ${defaultParts.join(', ')}.

${Object.entries(parts)
  .map(([name, {about}]) => `  --${name.padEnd(17)}${about}`)
  .join('\n')}
  --only NAME        just this peer, shape, stage or format; may be repeated`

const {values, positionals} = parseArgs({
  allowPositionals: true,
  options: {
    ...Object.fromEntries(Object.keys(parts).map((name) => [name, {type: 'boolean'}])),
    only: {type: 'string', multiple: true, default: []},
    help: {type: 'boolean'}
  }
})

/** The keys that `--only` names, or all of them if it names none. */
function chosen(choices: object): string[] {
  const named = Object.keys(choices).filter((name) => values.only.includes(name))
  return named.length > 0 ? named : Object.keys(choices)
}

function peers(): string[] {
  return [...new Set(['cutdown', ...chosen(contenders)])]
}

function samples(): Sample[] {
  return positionals.length > 0 ? positionals.map(fileSample) : [specSample()]
}

function compareOnTexts(): Target[] {
  const targets = samples().flatMap((sample) => compareOnText(sample, peers()))
  console.log('\nTimes are best runs. In brackets: the figure divided by Cutdown’s.\n')
  for (const name of peers()) console.log(`- ${name}: ${contenders[name]?.computes}`)
  return targets
}

function checkGrowth(): void {
  const steps = chosen({...stages, ...formats})
  const stageNames = steps.filter((name): name is StageName => name in stages)
  const formatNames = steps.filter((name) => name in formats)
  if (!showGrowth(chosen(shapes), stageNames, formatNames)) process.exitCode = 1
}

if (values.help) {
  console.log(usage)
} else {
  const unknown = values.only.find(
    (name) => !(name in {...contenders, ...shapes, ...stages, ...formats})
  )
  if (unknown) throw new Error(`There is no peer, shape, stage or format called "${unknown}"`)

  console.log(`Node ${process.version}, ${cpus().length} × ${cpus()[0]?.model}`)
  const named = Object.keys(parts).filter((name) => name in values)
  const targets: Target[][] = []
  for (const name of named.length > 0 ? named : defaultParts) {
    targets.push((await parts[name]?.run()) ?? [])
  }
  if (targets.flat().length > 0) printTargets(targets.flat())
}
