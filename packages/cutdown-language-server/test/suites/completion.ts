import {expect, test} from 'vitest'
import {workspace} from '../client.ts'

const schema = {
  meta: {
    $defs: {
      person: {properties: {role: {enum: ['cook']}, boss: {$ref: '#/$defs/person'}}}
    },
    required: ['title'],
    properties: {
      status: {enum: ['draft', 'a: b']},
      tags: {items: {enum: ['sea']}},
      people: {items: {$ref: '#/$defs/person'}},
      old: false
    }
  },
  blocks: {
    callout: {
      description: 'Text set apart',
      attributes: {
        properties: {
          kind: {description: 'The tone', enum: ['info', 'very bad']},
          open: {type: 'boolean'}
        }
      }
    },
    book: {
      parents: [],
      attributes: {properties: {class: {items: {enum: ['wide']}}, tags: {items: {enum: ['sea']}}}}
    },
    tab: {parents: ['tabs']},
    tabs: {children: ['tab']}
  },
  spans: {icon: {attributes: {required: ['name']}}}
}
const files = {
  '.cutdownrc': JSON.stringify({schema, settings: {variables: {site: {name: 'Tides'}}}}),
  'b.cutdown': '~~~\ntitle: From Meta\n~~~\n= One\n\ntext {#two}',
  'my docs/c d.cutdown': '= A heading',
  'my docs/e.png': ''
}

export function completion() {
  test.each([
    ['[a](‸', ['b.cutdown (From Meta)', 'my%20docs/']],
    ['![a](my%20docs/c‸)', ['c%20d.cutdown (A heading)', 'e.png']],
    ['[a][‸', ['b (From Meta)']],
    ['[a](/‸', ['b.cutdown (From Meta)', 'my%20docs/']],
    ['[a](b.html#‸', ['one (One)', 'two']],
    ['= Here\n\n[a](#h‸', ['here (Here)']],
    ['[a][^‸\n\n[^n]: A note', ['n (A note)']],
    ['~~~\nn: 1\n~~~\n{{‸', ['n (1)', 'site.name (Tides)']],
    [':::‸', ['callout (Text set apart)', 'book', 'tabs']],
    [':::callout\n:::‸', ['callout (Text set apart)', 'tabs']],
    [':::tabs\n:::t‸\n:::', ['tab']],
    ['a ::‸', ['icon']],
    ['::icon{‸}', ['name']],
    ['> :::callout Title {‸', ['kind (The tone)', 'open']],
    [':::callout {kind="very bad" o‸}', ['open']],
    [':::callout {kind=‸}', ['info', '"very bad"']],
    [':::callout {kind="very ‸"}', ['info', 'very bad']],
    [':::callout {kind=info open=‸', ['true', 'false']],
    [':::book {{site.name}} {.‸}', ['wide']],
    [':::book {tags=‸}', ['sea']],
    ['~~~\nstatus: draft\n‸\n~~~', ['title', 'tags', 'people']],
    ['~~~\ntags: ‸\n~~~', ['[sea]']],
    ['~~~\ntags: [a, s‸]\n~~~', ['sea']],
    ['~~~\r\ntags:\r\n- ‸\r\n~~~', ['sea']],
    ['~~~\npeople:\n  - role: cook\n    boss:\n      ‸\n~~~', ['role', 'boss']],
    ['~~~toml\n[[people]]\nrole = ‸\n~~~', ['"cook"']],
    ['~~~toml\nstatus = "‸"\n~~~', ['draft', 'a: b']],
    ['~~~\nstatus: ‸\n~~~', ['draft', '"a: b"']],
    ['[a](https://‸', []],
    ['```\n[a](‸\n```', []],
    ['``{{‸``', []],
    ['# :::‸', []]
  ])('at %j', async (marked, expected) => {
    const items = await (await workspace(files)).open('a.cutdown', marked).ask('completion')
    expect(
      items.map(({textEdit, detail}) => textEdit.newText + (detail ? ` (${detail})` : ''))
    ).toEqual(expected)
  })

  test('an item replaces what was typed of it', async () => {
    const page = (await workspace(files)).open('a.cutdown', '😀 [a](my%20docs/c‸)')
    const [{textEdit}] = await page.ask('completion')
    expect(page.apply([textEdit])).toBe('😀 [a](my%20docs/c%20d.cutdown)')
  })

  test('an item of a list replaces only the last of them', async () => {
    const page = (await workspace(files)).open('a.cutdown', ':::book {tags="sky s‸"}')
    const [{textEdit}] = await page.ask('completion')
    expect(page.apply([textEdit])).toBe(':::book {tags="sky sea"}')
  })

  test('typing the colons that close a block opens no list', async () => {
    const {open} = await workspace(files)
    const typed = {context: {triggerKind: 2, triggerCharacter: ':'}}
    expect(await open('a.cutdown', ':::‸').ask('completion', typed)).toHaveLength(3)
    expect(await open('a.cutdown', ':::callout\na\n:::‸').ask('completion', typed)).toEqual([])
  })

  test('without a schema, the names that are in use are offered', async () => {
    const items = await (
      await workspace()
    )
      .open('a.cutdown', ':::note\n:::\n\n:::n‸')
      .ask('completion')
    expect(items.map(({label}) => label)).toEqual(['note'])
  })

  test.each([
    [':::call‸out\n:::', 'Text set apart'],
    [':::callout {ki‸nd=info}\n:::', 'The tone\n\nOne of info, very bad']
  ])('the schema describes %j', async (marked, value) => {
    const {contents} = await (await workspace(files)).open('a.cutdown', marked).ask('hover')
    expect(contents.value).toBe(value)
  })
}
