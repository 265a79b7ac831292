// Builds `dist/` as tsdown.config.js says. tsdown's own command would print two notices at every
// install: that its next version drops Node 20, and that writing the types takes the most time.
import {build} from 'tsdown'

await build({logLevel: 'warn', checks: {pluginTimings: false}})
