import {nearest} from '../nearest.ts'
import {ruleNames} from '../options.ts'

/** As much of a unified processor as tells which plugins it has. */
export interface PluginHost {
  readonly attachers: ReadonlyArray<readonly [plugin: {name: string}, ...options: unknown[]]>
}

/** Our own plugins and those of other formats, which have no rules for a Cutdown source. */
const ruleless = /^(?:cutdown(?!Lint.)|re(?:hype|mark)[A-Z])/

/** The rules that a setting or a comment can name. */
export class RuleNames {
  readonly #names = new Set<string>(ruleNames)
  /** Whether some plugin does not tell its rules until it reports something. */
  #mayLackSome = false

  constructor(host: PluginHost | null | undefined) {
    for (const [{name}] of host?.attachers ?? []) {
      if (ruleless.test(name)) continue
      // unified-lint-rule names its plugins `source:rule-id`, or `rule-id`.
      if (!/[:-]/.test(name)) this.#mayLackSome = true
      const id = name.slice(name.indexOf(':') + 1)
      if (id) this.add(/[:-]/.test(name) ? id : id.replace(/\B[A-Z]/g, '-$&').toLowerCase())
    }
  }

  add(name: string): void {
    this.#names.add(name)
  }

  has(name: string): boolean {
    return this.#names.has(name)
  }

  nearest(name: string): string | undefined {
    return nearest(name, this.#names)
  }

  /** Where some rules may be unknown to us, only a near miss of a known one is surely wrong. */
  isWrong(name: string): boolean {
    return !this.has(name) && (!this.#mayLackSome || this.nearest(name) !== undefined)
  }

  toString(): string {
    return [...this.#names].join(', ')
  }
}

const settings: readonly unknown[] = [undefined, null, true, false, 'off', 'on', 'warn', 'error']

/** Throw unless `rules` is well formed: a misspelt name must not pass for a setting. */
export function checkRules(rules: unknown, plugins?: PluginHost | null): void {
  if (rules === undefined || rules === null) return
  if (typeof rules !== 'object' || Array.isArray(rules)) {
    throw new TypeError('Expected `rules` to be an object, such as `{"missing-alt": "off"}`')
  }
  const names = new RuleNames(plugins)
  for (const [name, setting] of Object.entries(rules)) {
    if (names.isWrong(name)) {
      throw new TypeError(`Unknown lint rule \`${name}\`: the rules are ${String(names)}`)
    }
    if (!settings.includes(setting)) {
      throw new TypeError(
        `Expected the rule \`${name}\` to be true, false, "off", "on", "warn" or "error", not ${JSON.stringify(setting)}`
      )
    }
  }
}
