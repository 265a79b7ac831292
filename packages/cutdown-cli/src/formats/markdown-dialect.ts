import remarkDirective from 'remark-directive'
import remarkFrontmatter from 'remark-frontmatter'
import remarkGfm from 'remark-gfm'
import remarkMath, {type Options as MathOptions} from 'remark-math'
import {unified, type Processor} from 'unified'

/** The Markdown that the command reads and writes: all that the bridges understand. */
export function dialect(math?: MathOptions): Processor {
  return unified()
    .use(remarkGfm)
    .use(remarkMath, math)
    .use(remarkFrontmatter, ['yaml', 'toml'])
    .use(remarkDirective)
}
