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
import {updatePage} from './page.ts'
import {shapes} from './shapes.ts'
import {stages, type StageName} from './stages.ts'
import {compareStreams} from './streams.ts'
import {print, takePrinted} from './table.ts'
import {printTargets, type Target} from './targets.ts'

/** What a flag runs. It prints its table, and may return targets. */
interface Part {
  /** Where its results stand in docs/performance.md. */
  heading: string
  about: string
  run(): Promise<Target[]> | Target[] | void
}

const parts: Record<string, Part> = {
  texts: {
    heading: 'Long texts',
    about: 'compare on each file, or on the CommonMark specification',
    run: compareOnTexts
  },
  dense: {
    heading: 'Lists, tables and links',
    about: 'compare on lists, tables and links',
    run: () => compareOnDense(peers())
  },
  comments: {
    heading: 'Short texts',
    about: 'compare on a short text, many times',
    run: () => compareOnComments(peers())
  },
  start: {heading: 'Start-up', about: 'time the command on a file of one line', run: compareStart},
  stream: {
    heading: 'Streams',
    about: 'time each file, and long blocks, as they arrive in chunks',
    run: () => compareStreams(samples())
  },
  'many-files': {
    heading: 'Many files',
    about: 'time `cutdown check` on 1,000 and on 10,000 files',
    run: checkManyFiles
  },
  editing: {
    heading: 'Editing',
    about: 'time the language server',
    run: () => timeEditing(samples())
  },
  heap: {heading: 'Heap', about: 'find the heap that the densest input needs', run: findHeaps},
  linear: {
    heading: 'Linear time',
    about: 'show how each stage and format grows on hard inputs',
    run: checkGrowth
  }
}
const defaultParts = ['texts', 'dense', 'comments', 'start', 'stream']

const usage = `Usage: pnpm bench [FILE.md...] [options]

Measures Cutdown against its peers. With no part named, it runs ${defaultParts.join(', ')}.

${Object.entries(parts)
  .map(([name, {about}]) => `  --${name.padEnd(17)}${about}`)
  .join('\n')}
  --only NAME        just this peer, shape, stage or format; may be repeated
  --update           also write the results into docs/performance.md`

const {values, positionals} = parseArgs({
  allowPositionals: true,
  options: {
    ...Object.fromEntries(Object.keys(parts).map((name) => [name, {type: 'boolean'}])),
    only: {type: 'string', multiple: true, default: []},
    update: {type: 'boolean'},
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
  print('\nThe libraries do not all do the same work:\n')
  for (const name of peers()) print(`- ${name}: ${contenders[name]?.computes}`)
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

  const machine = `Measured with Node ${process.version} on ${cpus().length} × ${cpus()[0]?.model}.`
  console.log(machine)
  const named = Object.keys(parts).filter((name) => name in values)
  for (const name of named.length > 0 ? named : defaultParts) {
    const part = parts[name]!
    console.log(`\n### ${part.heading}\n`)
    const targets = await part.run()
    if (targets?.length) printTargets(targets)
    if (values.update) updatePage(part.heading, `${takePrinted()}\n\n${machine}`)
  }
}
