import type {ParseOptions} from 'cutdown-parse'
import {parse} from 'cutdown-parse/internal'
import {VFileMessage} from 'vfile-message'
import {readDirectives} from '../comments.ts'
import {Context} from '../context.ts'
import {find, unmuted, type Found, type RuleSettings} from '../find.ts'
import {applyEdits, type Change} from '../fixes.ts'
import {isOn} from '../options.ts'
import {findingsOfPlugins} from '../plugins/findings.ts'
import {checkRules, RuleNames, type PluginHost} from '../plugins/rule-names.ts'
import {builtInRules} from '../rules/index.ts'
import {changesOf} from './attach.ts'
import {hasMore} from './effect.ts'
import {anchorsOf, type Anchor} from './offsets.ts'
import {verifyEach, verifyTogether} from './verify.ts'

/** Options of `fixAll`. */
export interface FixAllOptions extends RuleSettings, ParseOptions {
  /** Where a finding has no safe fix, follow its first suggestion. */
  unsafe?: boolean | null | undefined
  /** The processor whose plugins have rules of their own. */
  plugins?: PluginHost | null | undefined
}

type Messages = readonly VFileMessage[]
/** Work that hands out texts for the plugins to run on, and takes their messages back. */
type Asking<Result> = Generator<string, Result, Messages>

/** A source, and what is wrong with it. */
interface State {
  context: Context
  found: Found[]
  /** The codes of the parser's messages. */
  problems: string[]
}

/** One fix can bring another fault to light. The bound keeps the time linear. */
const maxRounds = 40

/**
 * Fix a source until nothing is left to fix, however many findings a file would have room for.
 * `messagesOf` gives the messages that the plugins have for a text.
 *
 * @throws A fatal `VFileMessage` if the source itself passes a limit.
 */
export function fixAll(
  source: string,
  options?: FixAllOptions | null,
  messagesOf: (text: string) => Messages = () => []
): string {
  const work = fixing(source, options ?? {})
  let step = work.next()
  while (!step.done) step = work.next(messagesOf(step.value))
  return step.value
}

/** As `fixAll`, for plugins that may be asynchronous. */
export async function fixAllAsync(
  source: string,
  options: FixAllOptions,
  messagesOf: (text: string) => Promise<Messages>
): Promise<string> {
  const work = fixing(source, options)
  let step = work.next()
  while (!step.done) step = work.next(await messagesOf(step.value))
  return step.value
}

function* fixing(source: string, options: FixAllOptions): Asking<string> {
  checkRules(options.rules, options.plugins)
  let state = yield* examine(source, options)
  /** Changes to the present source that were tried, and left their finding in place. */
  const futile = new Set<Change>()

  for (let round = 0; round < maxRounds; round++) {
    const chosen = choose(state, futile, options)
    const changes = verifyTogether([...new Set(chosen.values())], state.context)
    if (changes.length === 0) break
    const edits = changes.flatMap((change) => change.edits)

    let next: State
    try {
      next = yield* examine(applyEdits(state.context.source, edits), options)
    } catch (error) {
      // The fixes would take the source past a limit of the parser.
      if (error instanceof VFileMessage) break
      throw error
    }
    if (hasMore(next.problems, state.problems)) break

    const {before, after} = anchorsOf(edits)
    const left = new Set(next.found.map((found) => keyOf(found, after)))
    const made = new Set(changes)
    const failed = [...chosen].filter(
      ([found, change]) => made.has(change) && left.has(keyOf(found, before))
    )
    for (const [, change] of failed) futile.add(change)
    if (failed.length === 0) state = next
  }
  return state.context.source
}

function* examine(source: string, options: FixAllOptions): Asking<State> {
  const {rules, extensions, plugins} = options
  const {tree, problems} = parse(source, {...options, file: undefined})
  const context = new Context(tree, source, extensions ?? [])
  const {mutes} = readDirectives(context)
  const theirs = plugins ? findingsOfPlugins(yield source, new RuleNames(plugins), context) : []
  const wanted = theirs.filter(({rule}) => isOn(rules?.[rule]))
  return {
    context,
    found: find(builtInRules, context, options, mutes).concat(unmuted(wanted, mutes)),
    problems: problems.map(({code}) => code)
  }
}

/** The change to make for each finding. */
function choose(
  {context, found: all}: State,
  futile: ReadonlySet<Change>,
  {unsafe}: FixAllOptions
): Map<Found, Change> {
  const offers = all.map((found) => {
    const {fix} = found.finding
    return {found, changes: changesOf(unsafe ? found.finding : {fix})}
  })
  const verified = verifyEach(
    offers.flatMap(({changes}) => changes),
    context
  )
  const chosen = new Map<Found, Change>()
  for (const {found, changes} of offers) {
    const change = changes.find((each) => verified.has(each) && !futile.has(each))
    if (change) chosen.set(found, change)
  }
  return chosen
}

/** What tells that a finding after some edits is the same as one before them. */
function keyOf({rule, finding}: Found, anchor: Anchor): string {
  // A plugin may point at a whole node, and mend one of its faults at a time.
  const edit = changesOf(finding)[0]?.edits[0] ?? finding.place
  return `${rule} ${anchor(finding.place.start)} ${anchor(edit.start)} ${finding.reason}`
}
