import {describe} from 'vitest'
import {testMoves} from './support.ts'

describe('admonitions', () => {
  testMoves([
    [
      '!!! note "A *title*"\n\n    One\n\n    ```py\n    x\n    ```\n\nAfter',
      ':::note A **title**\nOne\n\n```py\nx\n```\n:::\n\nAfter'
    ],
    [
      '??? tip\n    Shut\n\n???+ warning "Open"\n    Text',
      ':::tip {collapsible}\nShut\n:::\n\n:::warning Open {collapsible open}\nText\n:::'
    ],
    ['!!! recipe inline end\n    Text', ':::note Recipe {.recipe .inline .end}\nText\n:::'],
    [
      '=== "A"\n    One\n\n=== "B"\n    Two\n\n===! "C"\n    Three',
      ':::tabs\n:::tab A\nOne\n:::\n\n:::tab B\nTwo\n:::\n:::\n\n:::tabs\n:::tab C\nThree\n:::\n:::'
    ],
    [
      '=== "A"\n\n    === "B"\n        One\n\n    === "C"\n        Two',
      ':::tabs\n:::tab A\n:::tabs\n:::tab B\nOne\n:::\n\n:::tab C\nTwo\n:::\n:::\n:::\n:::'
    ],
    [
      '!!! note "*a* *b*"\n    One\n    {: .a}\n\n    Tea\n    : A drink',
      ':::note **a** **b**\nOne {.a}\n\n__Tea__ {}{.term}\n\n:::definition\nA drink\n:::\n:::'
    ],
    [
      '1. Step\n\n    !!! danger\n        Hot\n\n2. Next',
      '1. Step\n\n   :::danger\n   Hot\n   :::\n2. Next'
    ]
  ])
})

describe('attributes', () => {
  testMoves([
    ['Text\n{: .lead #first}', 'Text {.lead #first}'],
    ['{: .warning }\n> Hot', '> Hot\n{.warning}'],
    ['## Tea { #tea }', '== Tea {#tea}'],
    ['## Tea \\{#tea}', '== Tea {#tea}'],
    ['## Tea { data-search-exclude }', '== Tea {data-search-exclude}'],
    ['## Tea %{#tea}%', '== Tea {#tea}'],
    [
      '![a](c.png){ width="50" } and [b](c){:target="_blank"}',
      '![a](c.png){width=50} and [b](c) {target=_blank}'
    ],
    ['Text\n{:wide: .a}', 'Text\n# {:wide: .a}', 'not-in-cutdown'],
    ['* Contents\n{:toc}', '# lint ignore markdown-heading\n# * Contents\n::toc {.toc}'],
    [
      '*[HTML]: A language',
      '# lint ignore markdown-heading\n# *[HTML]: A language',
      'not-in-cutdown'
    ]
  ])
})

describe('blockIds', () => {
  testMoves([
    ['Text ^first-one', 'Text {#first-one}'],
    ['Text ^a1', 'Text {#a1}'],
    ['- a\n- b\n\n^the-list', '- a {#the-list}\n- b']
  ])
})

describe('callouts', () => {
  testMoves([
    ['> [!NOTE]\n> Text', ':::note\nText\n:::'],
    [
      '> [!faq]- Why *so*?\n> Because\n> > [!tip]+\n> > Inner',
      ':::faq Why **so**? {collapsible}\nBecause\n\n:::tip {collapsible open}\nInner\n:::\n:::'
    ],
    ['> [!recipe|wide] Soup\n> Boil', ':::note Soup {.recipe .wide}\nBoil\n:::'],
    ['> Text\n> [!NOTE] is no alert here', '> Text \n> [!NOTE] is no alert here']
  ])
})

describe('cjk', () => {
  testMoves([
    ['**注意：**这是重点。', '__注意：__这是重点。'],
    ['~~删除：~~文字', '~~删除：~~文字'],
    ['これは**「大事」**です。', 'これは__「大事」__です。']
  ])
})

describe('codeMarks', () => {
  const kept = (fence, ...codes) => [fence, fence, ...codes]
  testMoves([
    kept('```rust\nlet a = 1;\n  # let b = 2;\n#\n```', 'code-mark'),
    kept('```js\na // [!code focus]\n```', 'code-mark'),
    kept('```js\n// highlight-next-line\na\n```', 'code-mark'),
    kept('```yaml\na: 1 # (1)!\n```', 'code-mark'),
    ['```py,hidelines=~\n~a()\n```', '```py {hidelines=~}\n~a()\n```', 'code-mark'],
    kept('```rust\n#[test]\n#![no_std]\n```'),
    kept('```sh\n# a remark\n```'),
    kept('```md\na // [!code focus]\n```')
  ])
})

describe('comments', () => {
  testMoves([
    ['One %%not shown%% two', '# not shown\nOne two'],
    ['%%\nOne\n\nTwo\n%%\n\nText', '# One\n#\n# Two\nText'],
    ['{::comment}\nnote\n{:/comment}\n\nText', '# lint ignore markdown-heading\n# note\nText']
  ])
})

describe('containers', () => {
  testMoves([
    ['::: tip A *title*\nText\n:::', ':::tip A **title**\nText\n:::'],
    [':::tip[Title]{.wide}\nText\n:::', ':::tip Title {.wide}\nText\n:::'],
    [
      ':::: warning\nOne\n::: details More\nTwo\n:::\n::::',
      ':::warning\nOne\n\n:::details More\nTwo\n:::\n:::'
    ],
    ['- Item\n\n  :::note\n  Text\n  :::', '- Item\n\n  :::note\n  Text\n  :::'],
    [':::note\n- a\n- b\n:::\n\nAfter', ':::note\n- a\n- b\n:::\n\nAfter'],
    ['::: {.aside #a}\nText\n:::', ':::div {.aside #a}\nText\n:::'],
    [
      '::: code-group\n```js [a.js]\n1\n```\n```ts [a.ts]\n2\n```\n:::',
      ':::tabs\n:::tab a.js\n```js\n1\n```\n:::\n\n:::tab a.ts\n```ts\n2\n```\n:::\n:::'
    ],
    ['/// tip | Title\nText\n///', ':::tip Title\nText\n:::'],
    ['Text\n\n:::', 'Text\n# :::', 'not-in-cutdown']
  ])
})

describe('criticMarkup', () => {
  testMoves([
    ['{++new++} and {--*old*--}.', '**new**{.ins} and ~~**old**~~.'],
    [
      '{~~one~>two~~} {==three==}{>>Is that so?<<}.',
      '# Is that so?\n~~one~~**two**{.ins} __three__{.mark}.'
    ],
    ['a ~> b and {--flag}.', 'a ~> b and {--flag}.']
  ])
})

describe('crossReferences', () => {
  testMoves([
    [
      'See [the pot][tea.Pot] and [`Cup`][].',
      'See [the pot](#tea.Pot) and [``Cup``](#Cup).',
      'unresolved-link',
      'unresolved-link'
    ],
    ['[`a`][b.c] and d[e][f.g]\n\n[b.c]: /url', '[``a``](/url) and d\\[e][f.g]']
  ])
})

describe('definitionLists', () => {
  testMoves([
    [
      'Tea\n: A drink\n: A meal',
      '__Tea__ {}{.term}\n\n:::definition\nA drink\n:::\n\n:::definition\nA meal\n:::'
    ]
  ])
})

describe('emoji', () => {
  testMoves([
    ['Done :tada::+1: :man_raising_hand:', 'Done 🎉👍 🙋‍♂️'],
    [':material-check: Yes', '::icon{name=material-check} Yes', 'component']
  ])
})

describe('fenceInfo', () => {
  testMoves([
    ['```rust,ignore\nx\n```', '```rust {ignore}\nx\n```'],
    [
      '```js title="a b.js" showLineNumbers\nx\n```',
      '```js {title="a b.js" showLineNumbers}\nx\n```'
    ],
    ['```js{1,3-4} [a.js]\nx\n```', '```js {highlight=1,3-4 title=a.js}\nx\n```'],
    ['```js:src/a.js\nx\n```', '```js {title=src/a.js}\nx\n```'],
    ['``` { .python .wide linenums="1" }\nx\n```', '```python {.wide linenums=1}\nx\n```'],
    ['```c++ $ make\nx\n```', '```c++ {meta="$ make"}\nx\n```'],
    [
      '```js /a[^(]/2-3 title="a b.js" /c/#d\nx\n```',
      '```js {title="a b.js" meta="/a[^(]/2-3 /c/#d"}\nx\n```'
    ],
    ['`#!python range()` and `#!/bin/sh -e`', '``range()``{.language-python} and ``#!/bin/sh -e``'],
    ['```ts {6} /a[^(]/\nx\n```', '```ts {highlight=6 meta=/a[^(]/}\nx\n```']
  ])
})

describe('frontMatter', () => {
  testMoves([
    ['---\na: 1\n---\n\nText', '~~~yaml\na: 1\n~~~\n\nText'],
    ['+++\na = 1\n+++', '~~~toml\na = 1\n~~~']
  ])
})

describe('gfm', () => {
  testMoves([
    ['| a | b |\n|:-:|--:|\n| 1 |', '|  a  |   b |\n| :-: | --: |\n|  1  |     |'],
    [
      '- [x] ~~one~~ ~two~ www.example.org',
      '- [x] ~~one~~ ~~two~~ [www.example.org](http://www.example.org)'
    ]
  ])
})

describe('includes', () => {
  testMoves([
    ['<<< @/a.js{2}', '# <<< @/a.js{2}', 'template-tag'],
    ['--8<-- "a.md"', '# --8<-- "a.md"', 'template-tag'],
    [
      '::: tea.Pot\n    options:\n      heading_level: 2\n\nText',
      '# ::: tea.Pot\n#    options:\n#      heading_level: 2\nText',
      'template-tag'
    ],
    ['```rust\n{{#include a.rs}}\n```', '```rust\n{{#include a.rs}}\n```', 'template-tag'],
    [
      '<!--@include: ./a.md-->',
      '# lint ignore markdown-heading\n# @include: ./a.md',
      'template-tag'
    ]
  ])
})

describe('inlineNotes', () => {
  testMoves([['Tea^[It is a drink.]', 'Tea[][^note-1]\n\n[^note-1]: It is a drink.']])
})

describe('looseTables', () => {
  testMoves([
    ['| a | *b* |\n| c | [d]\n\n[d]: /e', '| a | **b**   |\n| c | [d](/e) |'],
    ['> | 一 | 二 |\n> | a | b |', '> | 一 | 二 |\n> | a  | b  |'],
    ['| a | b |\n|---+---|\n| c | d |', '| a   | b   |\n| --- | --- |\n| c   | d   |'],
    ['|---\n| a\n|-\n| b\n|===\n| c', '| a   |\n| --- |\n| b   |\n| c   |'],
    ['| a |\n|-|\n| --- |', '| a   |\n| --- |\n| --- |']
  ])
})

describe('marks', () => {
  testMoves([
    ['==Look *here*== and ^^new^^', '__Look **here**__{.mark} and **new** {.ins}'],
    ['H~2~O, 2^10^ and ++ctrl+c++', 'H₂O, 2¹⁰ and ``Ctrl+C`` {.kbd}']
  ])
})

describe('math', () => {
  testMoves([
    ['$x^2$ and $`y`$ and \\(\\pi\\)', '$$x^2$$ and $$y$$ and $$\\pi$$'],
    ['$$a + b$$', '$$$\na + b\n$$$'],
    ['```math\na\n```', '$$$\na\n$$$'],
    ['\\[\na\n\\]', '$$$\na\n$$$']
  ])
})

describe('mdx', () => {
  testMoves(
    [
      [
        "import Pot from './pot'\nexport const a = {\n  b: 1\n}\n\nText",
        "# import Pot from './pot'\n# export const a = {\n#  b: 1\n# }\nText",
        'mdx-code'
      ],
      [
        '<Tabs group="a">\n  <TabItem label="One" default>\n\n    *Text*\n\n  </TabItem>\n</Tabs>',
        ':::Tabs {group=a}\n:::TabItem One {label=One default}\n**Text**\n:::\n:::',
        'component',
        'component'
      ],
      [
        "Hi {props.name}{' '}and {frontMatter.title}",
        'Hi ``{props.name}``{.template} and {{title}}',
        'mdx-code'
      ],
      ['<Teleport to="body" />', ':::Teleport {to=body}\n:::', 'component'],
      [
        'import pot from \'./pot.png\'\n\n<img src={pot} alt="A" /> <Image src={pot.src} alt="B" />',
        "# import pot from './pot.png'\n![A](./pot.png) ![B](./pot.png)",
        'mdx-code'
      ],
      [
        "<ThemedImage alt=\"A\" sources={{\n  light: useBaseUrl('/a.png'),\n  dark: '/b.png',\n}} />",
        '![A](/a.png) {srcset=/b.png}'
      ],
      [
        '<CodeBlock language="js" title="a.js">\n  {`if (a) {\n  b()\n\n  c()\n}`}\n</CodeBlock>',
        '```js {title=a.js}\nif (a) {\n  b()\n\n  c()\n}\n```'
      ],
      ['<CodeBlock language="js">{`a\n  b`}</CodeBlock>', '```js\na\n  b\n```'],
      ['## Tea {/* #drink */}', '== Tea {#drink}'],
      ['<img src={require(\'./a.png\').default} alt="A" width={5} />', '![A](./a.png) {width=5}']
    ],
    'page.mdx'
  )
})

describe('templates', () => {
  testMoves([
    [
      'Version {{ site.version }}, {{ page.title | upcase }}',
      'Version {{site.version}}, ``{{ page.title | upcase }}`` {.template}',
      'template-tag',
      'template-tag'
    ],
    [
      '{% if a %}\nOne\n{% else %}\nTwo\n{% endif %}',
      '# {% if a %}\nOne\n\n# {% else %}\nTwo\n# {% endif %}',
      'template-tag',
      'template-tag',
      'template-tag'
    ],
    ['[a]({{ site.url }}/b)', '[a]({{ site.url }}/b)', 'template-tag'],
    ['[a]({{ site.url\n}}/b)', '[a]({{ site.url }}/b)', 'template-tag'],
    ["[a]({{ '/b/' | relative_url }})", '[a](/b/)', 'template-resolved'],
    ['{% raw %}\nType {{ a }}\n{% endraw %}', '# {% raw %}\nType \\{{ a }}\n# {% endraw %}'],
    ['<span v-pre>{{ a }}</span>', '\\{{ a }}', 'not-in-cutdown'],
    ['{% highlight ruby %}\na = 1\n{% endhighlight %}', '```ruby\na = 1\n```'],
    ['{% comment %}later{% endcomment %}\n\nText', '# lint ignore markdown-heading\n# later\nText'],
    [
      '## Tea {% include new.html %}',
      '== Tea ``{% include new.html %}`` {.template}{#tea}',
      'template-tag'
    ],
    [
      '{% raw %}{% endraw %}\n\n```\n{{ 1 | plus: 1 }}\n```',
      '# {% raw %}{% endraw %}\n```\n{{ 1 | plus: 1 }}\n```',
      'template-tag'
    ],
    [
      '{% raw %}\n```\n{{ a }}\n```\n{% endraw %}',
      '# {% raw %}\n```\n{{ a }}\n```\n# {% endraw %}'
    ],
    ['```\n{{ a }}\n```', '```\n{{ a }}\n```'],
    ['{{< youtube id="a" >}}', '# {{< youtube id="a" >}}', 'template-tag']
  ])
})

describe('toc', () => {
  testMoves([
    ['[[toc]]', '::toc {.toc}'],
    ['[TOC]', '::toc {.toc}']
  ])
})

describe('wikiLinks', () => {
  testMoves([
    [
      '[[Tea pot#How to|the *pot*]] and [[#Top]]',
      '[the **pot**](Tea%20pot#how-to) and [Top](#top)'
    ],
    ['![[pot.png|200x100]]', '![pot](pot.png) {width=200 height=100}'],
    ['![[Tea#^green]]', '[Tea](Tea#green)', 'embedded-page'],
    ['| a |\n|-|\n| [[Tea\\|it]] |', '| a         |\n| --------- |\n| [it](Tea) |']
  ])
})
