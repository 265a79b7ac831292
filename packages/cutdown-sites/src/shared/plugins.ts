import {StageSorter, type Stage} from 'cutdown-project'
import {createRequire} from 'node:module'
import {resolve} from 'node:path'
import type {Pluggable, PluggableList, Plugin} from 'unified'
import type {PluginList, SiteOptions} from './options.ts'

/** A site's plugins by the tree that they work on, whichever list they were given in. */
export function sortPlugins(options: SiteOptions): Record<Stage, PluggableList> {
  const stages: Record<Stage, PluggableList> = {cutdown: [], remark: [], rehype: []}

  function addList(list: PluginList | null | undefined, listed: Stage): void {
    const sorter = new StageSorter(listed)
    for (const entry of list ?? []) {
      const [head, ...parameters] = [entry].flat() as [Pluggable | string, ...unknown[]]
      const plugin = typeof head === 'string' ? load(head) : head
      const name = typeof head === 'string' ? head : typeof head === 'function' ? head.name : ''
      const stage = sorter.stageOf(name)
      sorter.pass(name, parameters[0])

      if (typeof plugin === 'function') {
        stages[stage].push([plugin as Plugin<unknown[]>, ...parameters])
      } else if (typeof plugin === 'object' && 'plugins' in plugin) {
        if (plugin.settings) stages[stage].push({settings: plugin.settings})
        addList(plugin.plugins, stage)
      } else {
        stages[stage].push(entry as Pluggable)
      }
    }
  }

  addList(options.cutdownPlugins, 'cutdown')
  addList(options.remarkPlugins, 'remark')
  addList(options.rehypePlugins, 'rehype')
  return stages
}

/** With `require`, which reads ES modules too, since a generator does not wait for its plugins. */
function load(name: string): Pluggable {
  try {
    const module = createRequire(resolve('package.json'))(name) as {default?: Pluggable}
    return module.default ?? (module as Pluggable)
  } catch (cause) {
    const advice = 'Install it, or import it and list the plugin in place of its name.'
    throw new Error(`Cannot load the plugin \`${name}\`. ${advice}`, {cause})
  }
}
