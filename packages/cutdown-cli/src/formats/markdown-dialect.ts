import remarkDirective from 'remark-directive'
import remarkFrontmatter from 'remark-frontmatter'
import remarkGfm from 'remark-gfm'
import remarkMath from 'remark-math'
import {unified, type Processor} from 'unified'

/** The Markdown that the command writes: all that the bridge makes. */
export function dialect(): Processor {
  return unified()
    .use(remarkGfm)
    .use(remarkMath)
    .use(remarkFrontmatter, ['yaml', 'toml'])
    .use(remarkDirective)
}
