import type {HastSettings} from 'cutdown-rehype'
import type {Call} from '../arguments.ts'

/** Those of `--var`, over those of the configuration. */
export function variablesOf({variables}: HastSettings, call: Call): HastSettings['variables'] {
  if (call.variables.length === 0) return variables
  const given = Object.fromEntries(call.variables)
  return (file) => ({...(typeof variables === 'function' ? variables(file) : variables), ...given})
}
