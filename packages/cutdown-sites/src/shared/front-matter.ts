import type {Root, RootContent} from 'mdast'
import type {PluggableList} from 'unified'
import type {VFile} from 'vfile'

/**
 * Keep the Meta out of these remark plugins' tree, as a generator does with Markdown's front matter.
 * They would count its words, and not find the title in the first node.
 */
export function withoutFrontMatter(plugins: PluggableList): PluggableList {
  if (plugins.length === 0) return plugins
  const removed = new WeakMap<VFile, RootContent[]>()

  function remove({children}: Root, file: VFile): void {
    const index = children.findIndex(({type}) => /^(?:yaml|toml)$/.test(type))
    if (index >= 0) removed.set(file, children.splice(index, 1))
  }

  /** Only the first Page's Meta is front matter, and variables find it anywhere on that Page. */
  function putBack(tree: Root, file: VFile): void {
    tree.children = [...(removed.get(file) ?? []), ...tree.children]
  }

  return [() => remove, ...plugins, () => putBack]
}
