import {unified, type PluggableList} from 'unified'
import {cutdownRemark} from './plugins.ts'

/** The plugins with which a Cutdown processor runs these remark plugins, and keeps their changes. */
export function bridgeToRemark(plugins: Readonly<PluggableList> | null | undefined): PluggableList {
  if (!plugins?.length) return []
  const remark = unified().use([...plugins])
  // A new function, or unified would merge this with a `cutdownRemark` that the user lists.
  return [
    function () {
      return cutdownRemark.call(this, remark, {keepChanges: true})
    }
  ]
}
