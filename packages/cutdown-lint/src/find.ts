import type {VFileMessage} from 'vfile-message'
import type {Context} from './context.ts'
import type {Finding, Mute, Rule} from './finding.ts'
import {isOn, ruleNames, type LintSettings, type RuleName} from './options.ts'

/** A finding, and the rule that made it. */
export interface Found {
  rule: string
  finding: Finding
  /** If the rule is a plugin's: what it reported. */
  message?: VFileMessage
}

/** What decides which built-in rules run. */
export interface RuleSettings extends Pick<LintSettings, 'rules'> {
  /** What `schemaRuleOf` has made of the setting `schema`. */
  schemaRule?: Rule | undefined
}

/** Some or all of the built-in rules, by name. */
export type RuleTable = Readonly<Partial<Record<RuleName, Rule>>>

/** Run those of the rules that are on. What is left after all mutes comes back in source order. */
export function find(
  rules: RuleTable,
  context: Context,
  settings: RuleSettings,
  mutes: readonly Mute[]
): Found[] {
  const all: Found[] = []
  for (const rule of ruleNames) {
    if (!isOn(settings.rules?.[rule])) continue
    const run = rule === 'schema' ? settings.schemaRule : rules[rule]
    for (const finding of run?.(context) ?? []) all.push({rule, finding})
  }
  return unmuted(all, mutes)
}

/** The findings that neither a comment nor another finding mutes, in source order. */
export function unmuted(all: readonly Found[], mutes: readonly Mute[]): Found[] {
  const steps: Array<{at: number; mute: Mute | undefined; found?: Found}> = mutes.map((mute) => ({
    at: mute.start,
    mute
  }))
  for (const found of all) {
    const {at, mutes: mute, place} = found.finding
    steps.push({at: at ?? (mute ?? place).start, mute, found})
  }
  // At one offset, a cause comes before its echoes.
  steps.sort((a, b) => a.at - b.at || Number(!a.mute) - Number(!b.mute))

  const mutedUntil = new Map<string | undefined, number>()
  const until = (rule?: string): number => mutedUntil.get(rule) ?? 0
  const kept: Found[] = []
  for (const {at, mute, found} of steps) {
    if (found && at < Math.max(until(), until(found.rule))) continue
    if (found) kept.push(found)
    if (!mute) continue
    for (const rule of mute.rules ?? [undefined])
      mutedUntil.set(rule, Math.max(until(rule), mute.end))
  }
  return kept.sort((a, b) => a.finding.place.start - b.finding.place.start)
}
