/** What a library makes of a text. */
export interface Tasks {
  tree?: (text: string) => unknown
  html: (text: string) => unknown
}

export interface Contender {
  /** What its tree has and lacks, so that the figures can be read fairly. */
  computes: string
  /** Set for ours, which get the text in Cutdown. */
  isOurs?: true
  /** Set for what is not written in JavaScript. */
  isCompiled?: true
  /** Set for what would take most of a run's time on the 10,000 comments. */
  isSlow?: true
  /** Loaded late, so that a process can hold one library only. */
  load(gfm: boolean): Promise<Tasks>
  /** Its package and binary, and the arguments before the file that make it print HTML. */
  command?: (gfm: boolean) => [packageName: string, binary: string, ...flags: string[]]
}

/** V8 puts off the work of joining a string until it is read. Reading it as a number forces that. */
export function flatten(result: unknown): void {
  if (typeof result === 'string') Number(result)
}

export const contenders: Record<string, Contender> = {
  cutdown: {
    computes: '`fromCutdown` and `toHtml`; unist tree; line, column and offset on every node',
    isOurs: true,
    async load() {
      const {fromCutdown, toHtml} = await import('cutdown')
      return {tree: (text) => fromCutdown(text), html: (text) => toHtml(text)}
    },
    command: () => ['cutdown', 'cutdown']
  },

  'cutdown with unified': {
    computes: 'the chain that ends in rehype-stringify, with both trees whole for plugins',
    isOurs: true,
    async load() {
      const {cutdownMatter, cutdownParse, cutdownRehype} = await import('cutdown')
      const {unified} = await import('unified')
      const {default: rehypeStringify} = await import('rehype-stringify')
      const chain = unified().use([cutdownParse, cutdownMatter, cutdownRehype, rehypeStringify])
      return {html: (text) => chain.processSync(text).value}
    }
  },

  remark: {
    computes: 'unist tree; line, column and offset on every node; HTML by way of hast',
    isSlow: true,
    async load(gfm) {
      const {unified} = await import('unified')
      const {default: remarkParse} = await import('remark-parse')
      const {default: remarkRehype} = await import('remark-rehype')
      const {default: rehypeStringify} = await import('rehype-stringify')
      const chain = unified()
        .use(remarkParse)
        .use(gfm ? [(await import('remark-gfm')).default] : [])
        .use(remarkRehype)
        .use(rehypeStringify)
        .freeze()
      return {tree: (text) => chain.parse(text), html: (text) => chain.processSync(text).value}
    },
    command: (gfm) => [
      'remark-cli',
      'remark',
      ...(gfm ? ['--use', 'remark-gfm'] : []),
      '--use',
      'remark-html=sanitize:false'
    ]
  },

  micromark: {
    computes: 'events with points, and no tree; HTML straight from the events',
    isSlow: true,
    async load(gfm) {
      const {micromark, parse, postprocess, preprocess} = await import('micromark')
      const extension = gfm ? await import('micromark-extension-gfm') : undefined
      const options = extension && {
        extensions: [extension.gfm()],
        htmlExtensions: [extension.gfmHtml()]
      }
      return {
        tree: (text) =>
          postprocess(
            parse(options)
              .document()
              .write(preprocess()(text, null, true))
          ),
        html: (text) => micromark(text, options)
      }
    }
  },

  'markdown-it': {
    computes: 'a flat list of tokens; line numbers on blocks only; HTML straight from the tokens',
    async load() {
      const {default: MarkdownIt} = await import('markdown-it')
      const parser = new MarkdownIt()
      return {tree: (text) => parser.parse(text, {}), html: (text) => parser.render(text)}
    },
    command: () => ['markdown-it', 'markdown-it']
  },

  marked: {
    computes: 'nested tokens; no positions; URLs are not checked',
    async load() {
      const {marked} = await import('marked')
      return {tree: (text) => marked.lexer(text), html: (text) => marked.parse(text)}
    },
    command: () => ['marked', 'marked', '--input']
  },

  'commonmark.js': {
    computes: 'a linked tree; lines and columns on blocks only; no tables, which it reads as text',
    async load() {
      const {HtmlRenderer, Parser} = await import('commonmark')
      const tree = (text: string): import('commonmark').Node => new Parser().parse(text)
      return {tree, html: (text) => new HtmlRenderer().render(tree(text))}
    },
    command: () => ['commonmark', 'commonmark']
  },

  djot: {
    computes: 'a tree with positions off; reads the Markdown as Djot, so indented code is prose',
    async load() {
      const {parse, renderHTML} = await import('@djot/djot')
      return {tree: (text) => parse(text), html: (text) => renderHTML(parse(text))}
    },
    command: () => ['@djot/djot', 'djot', '--quiet']
  },

  'markdown-to-jsx': {
    computes: 'its entry `/html`; a tree with no positions',
    async load() {
      const {compiler, parser} = await import('markdown-to-jsx/html')
      return {tree: (text) => parser(text), html: (text) => compiler(text)}
    }
  },

  md4w: {
    computes: 'C in WebAssembly; a tree by way of JSON; no positions',
    isCompiled: true,
    async load() {
      const {init, mdToHtml, mdToJSON} = await import('md4w')
      await init('fast')
      return {tree: (text) => mdToJSON(text), html: (text) => mdToHtml(text)}
    }
  },

  'md4x, WebAssembly': {
    computes: 'a tree by way of JSON; no positions',
    isCompiled: true,
    async load() {
      const {init, parseAST, renderToHtml} = await import('md4x/wasm')
      await init()
      return {tree: (text) => parseAST(text), html: (text) => renderToHtml(text)}
    }
  },

  'md4x, native': {
    computes: 'the same as a Node addon',
    isCompiled: true,
    async load() {
      const {init, parseAST, renderToHtml} = await import('md4x/napi')
      await init()
      return {tree: (text) => parseAST(text), html: (text) => renderToHtml(text)}
    }
  },

  satteri: {
    computes: 'Rust, as a Node addon; mdast, whose nodes are made when they are first read',
    isCompiled: true,
    async load() {
      const {markdownToHtml, markdownToMdast} = await import('satteri')
      return {tree: (text) => markdownToMdast(text), html: (text) => markdownToHtml(text).html}
    }
  },

  'ox-content': {
    computes: '`@ox-content/napi`: Rust, as a Node addon; a tree by way of JSON',
    isCompiled: true,
    async load(gfm) {
      const {parse, parseAndRender} = (await import('@ox-content/napi')).default
      return {
        tree: (text) => JSON.parse(parse(text, {gfm}).ast) as unknown,
        html: (text) => parseAndRender(text, {gfm}).html
      }
    }
  }
}
