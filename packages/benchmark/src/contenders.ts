/** What a library makes of a text. */
export interface Tasks {
  tree: (text: string) => unknown
  html: (text: string) => unknown
}

export interface Contender {
  /** What its tree has and lacks, so that the figures can be read fairly. */
  computes: string
  /** Loaded late, so that a process holds one library only. */
  load(gfm: boolean): Promise<Tasks>
  /** Its package and binary, and the arguments before the file that make it print HTML. */
  command?: (gfm: boolean) => [packageName: string, binary: string, ...flags: string[]]
}

export const contenders: Record<string, Contender> = {
  cutdown: {
    computes: 'unist tree; line, column and offset on every node; messages; HTML by way of hast',
    async load() {
      const {cutdownParse, cutdownRehype, fromCutdown} = await import('cutdown')
      const {unified} = await import('unified')
      const {default: rehypeStringify} = await import('rehype-stringify')
      const chain = unified().use(cutdownParse).use(cutdownRehype).use(rehypeStringify).freeze()
      return {tree: (text) => fromCutdown(text), html: (text) => chain.processSync(text).value}
    },
    command: () => ['cutdown', 'cutdown']
  },

  remark: {
    computes: 'unist tree; line, column and offset on every node; HTML by way of hast',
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

  md4w: {
    computes: 'C in WebAssembly; a tree by way of JSON; no positions',
    async load() {
      const {init, mdToHtml, mdToJSON} = await import('md4w')
      await init('fast')
      return {tree: (text) => mdToJSON(text), html: (text) => mdToHtml(text)}
    }
  }
}
