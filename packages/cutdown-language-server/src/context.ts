import type {Pages} from './workspace/pages.ts'
import type {Workspace} from './workspace/workspace.ts'

/** What a feature needs to look beyond its own document. */
export interface Context {
  workspace: Workspace
  pages: Pages
}
