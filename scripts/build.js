// Builds `dist/` as tsdown.config.js says. tsdown's own command would print two notices at every
// install: that its next version drops Node 20, and that writing the types takes the most time.
import {build} from 'tsdown'

await build({
  // The configuration imports our source. Node's own loader knows nothing of tsconfig's `paths`,
  // and in an install from git there is no workspace to find the packages in.
  configLoader: 'unrun',
  logLevel: 'warn',
  checks: {pluginTimings: false}
})
