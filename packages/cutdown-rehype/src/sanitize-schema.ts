import {defaultSchema, type Schema} from 'hast-util-sanitize'
import {html} from 'property-information'

/**
 * A schema for rehype-sanitize: its default, and all that the bridge and `callouts` make.
 *
 * Ids get no second prefix, which would cut them off from the links that lead to them.
 */
export const sanitizeSchema: Schema = /* @__PURE__ */ createSchema()

function createSchema(): Schema {
  const attributes: NonNullable<Schema['attributes']> = {}
  // An element's own list of classes would win over the rule for all elements.
  for (const [tagName, rules] of Object.entries(defaultSchema.attributes ?? {})) {
    attributes[tagName] = rules.filter((rule) => rule[0] !== 'className')
  }
  const aria = Object.keys(html.property).filter((name) => name.startsWith('aria'))
  attributes['*'] = [...(attributes['*'] ?? []), 'className', 'role', 'data*', ...aria]
  attributes.a = [...(attributes.a ?? []), ['rel', 'nofollow', 'ugc', 'noopener']]
  attributes.audio = ['controls', 'src']
  attributes.video = ['controls', 'src']

  return {
    ...defaultSchema,
    attributes,
    clobber: ['name'],
    tagNames: [
      ...(defaultSchema.tagNames ?? []),
      'aside',
      'audio',
      'cite',
      'figcaption',
      'figure',
      'video'
    ]
  }
}
