import {cutdownParse} from 'cutdown-parse'
import {cutdownStringify} from 'cutdown-stringify'
import {unified} from 'unified'
import {describe, expect, test} from 'vitest'
import {cutdownLint, fix, lint} from '../src/index.ts'

const schema = {
  blocks: {
    callout: {
      description: 'Text set apart',
      attributes: {
        required: ['kind'],
        additionalProperties: false,
        properties: {kind: {enum: ['info', 'warning']}, level: {type: 'integer'}}
      }
    },
    tab: {parents: ['tabs']},
    tabs: {children: ['tab']},
    hero: {parents: []},
    aside: null
  },
  spans: {icon: {attributes: {required: ['name'], properties: {size: {enum: [16, 32]}}}}}
}

/** Each finding as the text that it stands on, and its reason. */
function check(source, given: object = schema) {
  return lint(source, {schema: given}).map(({place, reason}) =>
    place ? `${source.slice(place.start.offset, place.end.offset)} | ${reason}` : reason
  )
}

describe('blocks and spans', () => {
  test.each([
    ':::callout {#a .b kind=info level=2}\nText\n:::',
    ':::callout A **title**{size=3} here {kind="warning"}\n:::',
    ':::tabs\nText\n\n- a\n\n  :::tab\n  :::aside\n  :::\n  :::\n:::',
    ':::hero\n::icon{name=x size=16} and ::icon {name}\n:::',
    '``::nope`` and\n\n```\n:::nope\n```',
    '# lint ignore schema\n:::nope\n:::'
  ])('passes %j', (source) => expect(check(source)).toEqual([]))

  const takes = 'it takes `kind` and `level`'
  test.each([
    [
      '> :::calout {x}\n> :::',
      'calout | The schema has no block `calout`; it has `callout`, `tab`, `tabs`, `hero` and `aside`',
      '> :::callout {x}\n> :::'
    ],
    ['A ::icno{name=a}', 'icno | The schema has no span `icno`; it has `icon`', 'A ::icon{name=a}'],
    ['::constructor', 'constructor | The schema has no span `constructor`; it has `icon`'],
    [':::callout\n:::', 'callout | `:::callout` needs the attribute `kind`'],
    [
      ':::callout **a**{knd=x} b {level=1 knd=info}\n:::',
      `knd | \`:::callout\` takes no attribute \`knd\`; ${takes}`,
      ':::callout **a**{knd=x} b {level=1 kind=info}\n:::'
    ],
    [
      ':::callout {kind=info __proto__=1}\n:::',
      `__proto__ | \`:::callout\` takes no attribute \`__proto__\`; ${takes}`
    ],
    [
      ':::callout {kind="warn"}\n:::',
      'kind="warn" | `kind` of `:::callout` must be `info` or `warning`, not `warn`',
      ':::callout {kind=warning}\n:::'
    ],
    [
      ':::callout {kind=info level=1.5}\n:::',
      'level=1.5 | `level` of `:::callout` must be a whole number, not `1.5`'
    ],
    [
      '- ::icon {name=a size=8}{size=1}{size=2}',
      'size=8 | `size` of `::icon` must be `16` or `32`, not `8`'
    ],
    ['::icon{nmae=a} b', 'nmae | `::icon` needs the attribute `name`', '::icon{name=a} b'],
    [':::tab\n:::', 'tab | `:::tab` must stand in `:::tabs`'],
    [':::aside\n:::tab\n:::\n:::', 'tab | `:::tab` must stand in `:::tabs`, not in `:::aside`'],
    [
      ':::aside\n:::hero\n:::\n:::',
      'hero | `:::hero` must stand in no other named block, not in `:::aside`'
    ],
    [
      ':::tabs\n:::aside\n:::\n:::',
      'aside | `:::aside` cannot stand in `:::tabs`, which holds only `:::tab`'
    ]
  ])('finds %j', (source, finding, suggested = source) => {
    expect(check(source)).toEqual([finding])
    expect(check(`\uFEFF${source.replaceAll('\n', '\r\n')}`)).toEqual([finding])
    expect(fix(source, {schema})).toBe(source)
    expect(fix(source, {schema, unsafe: true})).toBe(suggested)
  })

  test('a suggestion keeps the full stop that a span has taken into its name', () => {
    expect(fix('See ::logo.', {schema: {spans: {logo: {}}}, unsafe: true})).toBe('See ::logo{}.')
  })

  test('what the schema leaves out is not checked', () => {
    expect(check(':::a\n::b\n:::', {})).toEqual([])
    expect(check(':::a\n::b\n:::', {spans: {}})).toEqual(['b | The schema has no span `b`'])
  })
})

describe('attribute values', () => {
  const passes = (attributes, typed) =>
    check(`::a{${typed}} b`, {spans: {a: {attributes}}}).length === 0

  test.each([
    [{type: 'boolean'}, ['v', 'v=true', 'v=false'], ['v=1', 'v=yes']],
    [{type: 'number', maximum: 2}, ['v=-1.5', 'v="2"'], ['v=3', 'v', 'v=0x1', 'v=1px']],
    [{type: 'string', minLength: 2}, ['v=007', 'v=true'], ['v=1']],
    [{const: true}, ['v'], ['v=false']],
    [{anyOf: [{type: 'integer'}, {const: 'auto'}]}, ['v=1', 'v=auto'], ['v=a']],
    [{type: 'array', items: {type: 'integer'}}, ['v=1', 'v="1 2"', 'v="1, 2"'], ['v="1 a"']],
    [{format: 'date'}, ['v=2024-02-29'], ['v=2023-02-29']]
  ])('are read as %j', (v, good, bad) => {
    expect([...good, ...bad].filter((typed) => passes({properties: {v}}, typed))).toEqual(good)
  })

  test.each([
    false,
    {maxProperties: 0},
    {propertyNames: {enum: ['id', 'a']}},
    {unevaluatedProperties: false},
    {additionalProperties: false, required: ['id']},
    {anyOf: [{additionalProperties: false}]}
  ])('an id and a class pass %j', (attributes) => {
    expect(passes(attributes, '#i .c')).toBe(true)
    expect(passes(attributes, '#i .c z')).toBe(false)
  })

  test('classes are a list, or text if the schema says so', () => {
    for (const value of [{items: {enum: ['a']}}, {enum: ['a']}, {type: 'string', pattern: 'a'}]) {
      expect(['.a', '.b'].map((typed) => passes({properties: {class: value}}, typed))).toEqual([
        true,
        false
      ])
    }
  })
})

describe('Meta', () => {
  const meta = {
    type: 'object',
    required: ['title'],
    additionalProperties: false,
    properties: {
      title: {type: 'string'},
      status: {enum: ['draft', 'done']},
      date: {type: 'string', format: 'date'},
      tags: {anyOf: [{type: 'string'}, {type: 'array', items: {type: 'string'}}]},
      people: {type: 'array', items: {$ref: '#/$defs/person'}}
    },
    $defs: {person: {required: ['name'], properties: {age: {type: 'integer', minimum: 0}}}}
  }

  test.each([
    'yaml\n# title: 1\ntitel: A\nstatus: drafft\npeople:\n  - name: B\n  - name: C\n    age: -1',
    'json\n{"titel": "A", "status": "drafft",\n\t"people": [{"name": "B"}, {"name": "C", "age": -1}]}',
    'toml\ntitel = """\nstatus = 1\n"""\nstatus = "drafft"\n[[people]]\nname = "B"\n[[people]]\nname = "C"\n"age" = -1'
  ])('points at the keys in %j', (text) => {
    for (const ending of ['\n', '\r\n']) {
      const source = `= A\n\n~~~${text}\n~~~\n`.replaceAll('\n', ending)
      expect(check(source, {meta})).toEqual([
        'titel | The Meta takes no key `titel`; it takes `title`, `status`, `date`, `tags` and `people`',
        'status | `status` of the Meta must be `draft` or `done`, not `drafft`',
        'age | `people.1.age` of the Meta must be >= 0, not `-1`'
      ])
      expect(fix(source, {schema: {meta}, unsafe: true})).toBe(
        source.replace('titel', 'title').replace('drafft', 'draft')
      )
    }
  })

  test.each([
    ['title: A\ndate: 2024-05-01\ntags: [a]', []],
    ['', ['~~~ | The Meta needs the key `title`']],
    ['title: 1984', ['title | `title` of the Meta must be text, not `1984`']],
    ['title: A\ntags: 3', ['tags | `tags` of the Meta must be text or a list, not `3`']],
    ['title: A\ntags: [a, 3]', ['3 | `tags.1` of the Meta must be text, not `3`']],
    ['title: A\npeople:\n- age: 3', ['age | `people.0` of the Meta needs the key `name`']]
  ])('%j', (text, findings) => {
    expect(check(`~~~\n${text}\n~~~`, {meta})).toEqual(findings)
  })

  test('is needed on the first Page, and checked on the others', () => {
    expect(check('', {meta})).toEqual(['The Meta needs the key `title`'])
    expect(check('= A\n\n---\n\n---\n\n~~~\ntitle: []\n~~~', {meta})).toEqual([
      '= A | The Meta needs the key `title`',
      'title | `title` of the Meta must be text, not a list'
    ])
  })

  test('gets one message if it cannot be read', () => {
    const messages = lint('~~~\na: [\n~~~', {schema: {meta}})
    expect(messages.map(({ruleId}) => ruleId)).toEqual(['invalid-meta'])
  })

  test.each([
    'http://json-schema.org/draft-07/schema#',
    'https://json-schema.org/draft/2019-09/schema'
  ])('takes the draft %s', ($schema) => {
    const old = {$schema, 'x-tool': 1, properties: {at: {items: [{type: 'number'}]}}}
    expect(check('~~~\nat: [a, b]\n~~~', {meta: old})).toEqual([
      'a | `at.0` of the Meta must be a number, not `a`'
    ])
  })
})

test.each([
  ['schema.json', '`schema` must be an object, not "schema.json"'],
  [{block: {}}, 'Unknown key `block` in `schema`; is it `blocks`?'],
  [{blocks: ['a']}, '`schema.blocks` must be an object'],
  [{blocks: {':::a': {}}}, 'not `:::a`'],
  [{spans: {a: {parents: []}}}, 'Unknown key `parents` in `schema.spans.a`'],
  [{blocks: {a: {parents: 'a'}}}, '`schema.blocks.a.parents` must be a list of names'],
  [{blocks: {a: {children: ['bcd']}}}, 'Unknown block `bcd` in `schema.blocks.a.children`'],
  [
    {meta: {properties: {a: {type: 'text'}}}},
    '`schema.meta.properties.a.type` must be one of array,'
  ],
  [{meta: {requried: []}}, '`schema.meta` is no valid JSON Schema: unknown keyword: "requried"'],
  [{meta: {$ref: 'other.json'}}, "can't resolve reference other.json"],
  [{spans: {a: {attributes: {pattern: '('}}}}, '`schema.spans.a.attributes` is no valid'],
  [{meta: {$schema: 'http://json-schema.org/draft-04/schema#'}}, 'must name draft-07']
])('refuses the schema %j', (wrong, reason) => {
  expect(() => lint('', {schema: wrong})).toThrow(reason)
})

test('the plugin is synchronous, takes the schema from the settings, and obeys `rules`', () => {
  const processor = unified().data('settings', {schema}).use([cutdownParse, cutdownStringify])
  const run = (options?) => processor().use(cutdownLint, options).processSync('::b').messages
  expect(run()).toMatchObject([{ruleId: 'schema', fatal: false}])
  expect(run({rules: {schema: 'error'}})).toMatchObject([{fatal: true}])
  expect(run({rules: {schema: 'off'}})).toEqual([])
  expect(run({schema: {spans: {b: {}}}})).toEqual([])
})
