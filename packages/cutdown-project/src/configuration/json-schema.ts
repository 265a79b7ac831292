// The build imports this file before any package is linked, so it imports none.
import type {Content} from './file.ts'
import {plainSettings} from './settings.ts'

type JsonSchema = Record<string, unknown>

const names = {type: 'array', items: {type: 'string'}}
const pluginList = {
  type: ['array', 'object', 'null'],
  items: {
    type: ['string', 'array', 'object'],
    description: 'A name or a path, a pair of that and its options, or a preset.'
  }
}
/** A JSON Schema within the configuration. Editors complete the keywords that are most used. */
const nested = {
  type: ['object', 'boolean', 'null'],
  properties: {
    required: {description: 'The keys that must be there.', ...names},
    properties: {description: 'A JSON Schema for the value of each key.', type: 'object'},
    additionalProperties: {
      description: 'With `false`, no other key is allowed.',
      type: ['object', 'boolean']
    }
  }
}
const level = {enum: [true, false, 'off', 'on', 'warn', 'error', null]}

/** The JSON Schema of `.cutdownrc`, with which editors complete and check it. */
export function jsonSchemaOf(ruleNames: readonly string[]): JsonSchema {
  const properties: Record<keyof Content, JsonSchema> = {
    plugins: {description: 'Plugins for the Cutdown tree.', ...pluginList},
    remarkPlugins: {description: 'remark plugins, whose changes are kept.', ...pluginList},
    rehypePlugins: {description: 'Plugins for the HTML tree.', ...pluginList},
    rules: {
      description: 'The level of each lint rule, also of those that plugins add.',
      type: ['object', 'null'],
      properties: Object.fromEntries(ruleNames.map((name) => [name, level])),
      additionalProperties: level
    },
    schema: {
      description: 'The Meta, named blocks and spans that documents may have.',
      type: ['object', 'null'],
      properties: {
        meta: {description: 'A JSON Schema of the data in Meta.', ...nested},
        blocks: declarations('The named blocks, by name.', {
          parents: {description: 'The named blocks that it may stand in.', ...names},
          children: {description: 'The named blocks that may stand in it.', ...names}
        }),
        spans: declarations('The spans, by name.', {})
      },
      additionalProperties: false
    },
    linkTargets: {
      description: 'Globs of the link targets that the build of the site supplies.',
      ...names,
      type: ['array', 'null']
    },
    settings: {
      description: 'Options for all stages. Plugins may read further ones.',
      type: ['object', 'null'],
      properties: Object.fromEntries(
        Object.entries(plainSettings).map(([name, [kind, description]]) => [
          name,
          kind === 'count'
            ? {description, type: ['number', 'null'], minimum: 1}
            : {description, type: [kind, 'null']}
        ])
      )
    }
  }
  return {
    $schema: 'http://json-schema.org/draft-07/schema#',
    title: 'Cutdown configuration',
    type: 'object',
    properties: {$schema: {type: 'string'}, ...properties},
    additionalProperties: false
  }
}

function declarations(description: string, more: Record<string, JsonSchema>): JsonSchema {
  return {
    description,
    type: ['object', 'null'],
    propertyNames: {pattern: '^[\\w.-]+$'},
    additionalProperties: {
      type: ['object', 'null'],
      properties: {
        description: {description: 'What it is for. Editors show this.', type: 'string'},
        attributes: {description: 'A JSON Schema of its attributes.', ...nested},
        ...more
      },
      additionalProperties: false
    }
  }
}
