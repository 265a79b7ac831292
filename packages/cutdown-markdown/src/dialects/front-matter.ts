import {frontmatterFromMarkdown} from 'mdast-util-frontmatter'
import {frontmatter} from 'micromark-extension-frontmatter'
import type {Dialect} from '../reading.ts'

/** YAML between `---`, or TOML between `+++`. */
export const frontMatter: Dialect = {
  syntax: () => [
    {micromark: frontmatter(['yaml', 'toml']), mdast: frontmatterFromMarkdown(['yaml', 'toml'])}
  ]
}
